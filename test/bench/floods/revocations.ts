import { createTenant } from '../../support/tenant.ts'
import { drive } from '../load.ts'
import { tokenRequestOf } from '../works.ts'

const RATE = 600

/** A tenant revokes 600 of its tokens a second, which is 30% of its rate limit. */
export const revocations = {
  async prepare(installation) {
    const app = await (await createTenant(installation)).machineApp()
    const [request, tokens] = [tokenRequestOf(app), []]
    const step = async (ask) => tokens.push((await ask(request)).access_token)
    while (tokens.length < RATE * 10) await drive({ url: installation.url, step }, 32, 1)
    return (flooder) =>
      flooder.volleys(RATE / 100, 10, (index) => flooder.call(app, 'revoke', { token: tokens[index] }))
  },
}
