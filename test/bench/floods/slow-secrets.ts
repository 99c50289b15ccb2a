import { createTenant } from '../../support/tenant.ts'

/** The highest cost that can be imported. It matches nothing. */
const SLOWEST_BCRYPT = `$2b$14$${'.'.repeat(53)}`

/** Thirty wrong secrets at once, every two seconds, for an application with an imported hash. */
export const slowSecrets = {
  async prepare(installation) {
    const app = await (await createTenant(installation)).machineApp({ clientSecretHash: SLOWEST_BCRYPT })
    return (flooder) =>
      flooder.volleys(30, 2000, (index) =>
        flooder.call({ ...app, clientSecret: `wrong-${index}` }, 'token', {
          grant_type: 'client_credentials',
        }),
      )
  },
}
