import { createTenant } from '../../support/tenant.ts'
import { UserAgent } from '../../support/user-agent.ts'

/** 400 authorization requests at once, every four seconds, each with its own session cookie of 58 kB. */
export const longCookies = {
  async prepare(installation) {
    const tenant = await createTenant(installation)
    const [app, browser] = [await tenant.webApp(), new UserAgent(installation)]
    await app.signIn(await tenant.user(), {}, browser)
    const { url } = app.authorizationRequest()
    const { key } = (await browser.jar.getCookies(url)).find(({ value }) => value.startsWith('ses_'))
    const padding = 'x'.repeat(58_000)
    return (flooder) =>
      flooder.volleys(400, 4000, (index) =>
        flooder.send(url, { headers: { cookie: `${key}=ses_${index}${padding}.secret` } }),
      )
  },
}
