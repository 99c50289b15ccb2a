import { formOn, UserAgent } from '../../support/user-agent.ts'

/** A stranger guesses 300 passwords at once at the bystander's own sign-in page, each for another account. */
export const guesses = {
  async prepare(installation, { web }) {
    const browser = new UserAgent(installation)
    const { action, hidden } = formOn(await browser.open(web.authorizationRequest().url))
    const cookie = await browser.jar.getCookieString(action)
    return (flooder) =>
      flooder.volleys(300, Number.POSITIVE_INFINITY, (index) =>
        flooder.post(
          action,
          { ...hidden, email: `guess-${index}@example.com`, password: 'wrong' },
          { cookie },
        ),
      )
  },
}
