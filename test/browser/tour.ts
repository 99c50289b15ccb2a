import { expect } from 'vitest'
import { expectHeading, press, submitCredentials } from './steps.ts'

/** Walks through every hosted page as a user would, and calls `visit(name)` on each. */
export async function tour({ grantline, tenant, party, user, page }, visit) {
  async function stop(name, heading) {
    await expectHeading(page, heading)
    await visit(name)
  }
  const alert = () => page.getByRole('alert').innerText()
  const access = { scope: 'openid profile email offline_access orders:read' }

  await party.startSignIn(page, access)
  await stop('sign-in', 'Sign in')
  const signInUrl = page.url()
  await submitCredentials(page, { email: user.email, password: 'wrong' })
  expect(await alert()).toContain('is wrong')
  await stop('wrong password', 'Sign in')

  // Enough for the limit even if a new window of time begins on the way.
  for (let attempt = 0; attempt < 22 && !(await alert()).includes('too many'); attempt++)
    await submitCredentials(page, { email: 'nobody@example.com', password: 'wrong' })
  expect(await alert()).toMatch(/too many .* Try again in \d+ minute/)
  await stop('throttled', 'Sign in')

  await submitCredentials(page, user)
  await stop('consent', 'Allow access?')
  await press(page, 'Allow')
  await page.waitForURL((url) => url.origin === party.origin)
  await page.goto(signInUrl)
  await stop('finished sign-in', 'We cannot continue')

  // An answer with no content leaves the browser on the page that posted.
  const staying = { response_mode: 'form_post', redirect_uri: `${party.origin}/no-content` }
  await party.startSignIn(page, { ...access, ...staying, prompt: 'select_account' })
  await stop('choose account', 'Choose an account')
  const posted = page.waitForResponse(staying.redirect_uri)
  await press(page, 'Continue')
  await expectHeading(page, 'One moment')
  // With scripts the page has posted already, and this changes nothing.
  await press(page, 'Continue')
  await posted
  await stop('relay', 'One moment')

  const logout = `${tenant.issuer}/connect/endsession`
  await page.goto(logout)
  await stop('confirm sign-out', 'Sign out?')
  await press(page, 'Stay signed in')
  await stop('still signed in', 'You are still signed in')
  await page.goto(logout)
  await press(page, 'Sign out')
  await stop('signed out', 'You are signed out')

  await party.startSignIn(page, { redirect_uri: `${party.origin}/<i>unregistered</i>` })
  await stop('refusal', 'We cannot continue')
  await page.getByRole('link', { name: 'redirect_uri_mismatch' }).click()
  await stop('one error', 'The redirect URI is not registered for this application.')
  await page.getByRole('link', { name: 'All errors' }).click()
  await stop('all errors', 'Errors')
  await page.goto(`${grantline.url}/nowhere`)
  await stop('not found', 'Nothing here')
  await page.goto(grantline.url)
  await stop('home', 'Grantline is running')
}
