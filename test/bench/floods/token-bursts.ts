import { createTenant } from '../../support/tenant.ts'

/** A tenant asks for 2,000 tokens a second, which is all of its rate limit, 200 at a time. */
export const tokenBursts = {
  async prepare(installation) {
    const app = await (await createTenant(installation)).machineApp()
    return (flooder) =>
      flooder.volleys(200, 100, () => flooder.call(app, 'token', { grant_type: 'client_credentials' }))
  },
}
