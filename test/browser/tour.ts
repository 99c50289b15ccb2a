import { expect } from 'vitest'
import { bearer, postForm, sendJson, succeeded } from '../support/http.ts'
import { personToken } from '../support/tenant.ts'
import { submitCode, typeKeyIntoApp } from './authenticators.ts'
import {
  expectHeading,
  expectMessage,
  fillCredentials,
  follow,
  press,
  signInUpstream,
  submitCredentials,
} from './steps.ts'

const ACCESS = { scope: 'openid profile email offline_access orders:read' }

async function beforeSigningIn({ page, party, user, mailTo }, stop) {
  await party.startSignIn(page, { ...ACCESS, prompt: 'create' })
  await stop('register', 'Create an account')
  const newcomer = { ...user, email: `new${user.email.slice(3)}` }
  await fillCredentials(page, newcomer)
  await press(page, 'Create account')
  await stop('inbox', 'Check your inbox')
  await page.goto((await mailTo(newcomer.email)).link)
  await stop('verify', 'Verify your address')

  await party.startSignIn(page, ACCESS)
  await stop('sign-in', 'Sign in')
  await submitCredentials(page, { email: user.email, password: 'wrong' })
  await expectMessage(page, 'is wrong', 'alert')
  await stop('wrong password', 'Sign in')
  await press(page, 'Forgot your password?')
  await stop('forgot', 'Reset your password')
  await page.getByLabel('E-mail address').fill(user.email)
  await press(page, 'Send link')
  await expectHeading(page, 'Check your inbox')
  await page.goto((await mailTo(user.email)).link)
  await stop('reset', 'Choose a new password')
}

async function signingIn({ page, party, user, upstream, provider }, stop) {
  await party.startSignIn(page, ACCESS)
  const signInUrl = page.url()
  await signInUpstream(page, provider, upstream.account({ email: user.email }))
  await expectMessage(page, 'will be connected')
  await stop('joining', 'Sign in')
  await submitCredentials(page, user)
  await stop('consent', 'Allow access?')
  await press(page, 'Allow')
  await page.waitForURL((url) => url.origin === party.origin)
  await page.goto(signInUrl)
  await stop('finished sign-in', 'We cannot continue')

  // An answer with no content leaves the browser on the page that posted.
  const staying = { response_mode: 'form_post', redirect_uri: `${party.origin}/no-content` }
  await party.startSignIn(page, { ...ACCESS, ...staying, prompt: 'select_account' })
  await stop('choose account', 'Choose an account')
  const posted = page.waitForResponse(staying.redirect_uri)
  await press(page, 'Continue')
  await expectHeading(page, 'One moment')
  // With scripts the page has posted already, and this changes nothing.
  await press(page, 'Continue')
  await posted
  await stop('relay', 'One moment')
}

async function secondFactor({ grantline, page, party, user }, stop) {
  await party.startSignIn(page, { ...ACCESS, acr_values: 'urn:grantline:acr:multi-factor' })
  await stop('enrol', 'Set up an authenticator')
  const app = await typeKeyIntoApp(page, grantline)
  await submitCode(page, app.nextCode())
  await stop('recovery codes', 'Save your recovery codes')

  await party.startSignIn(page, { ...ACCESS, prompt: 'login' })
  await submitCredentials(page, user)
  await stop('second factor', 'Confirm it is you')
  await follow(page, 'Use a recovery code')
  await page.getByLabel('Recovery code').waitFor()
  await stop('recovery code', 'Confirm it is you')
}

async function account({ page, tenant, user, upstream, accountUrl, mailTo }, stop) {
  const other = await upstream.addTo(tenant, { name: 'other', displayName: 'Other' })
  await page.goto(`${accountUrl}/email`)
  await stop('change address', 'Change your address')
  const next = `nxt${user.email.slice(3)}`
  await page.getByLabel('New e-mail address').fill(next)
  await press(page, 'Send link')
  await stop('account', 'Your account')
  await press(page, 'Add a passkey')
  await stop('add passkey', 'Add a passkey')
  await follow(page, 'Cancel')
  await press(page, `Connect: ${other.displayName}`)
  await stop('connect', 'Connect Other')
  await page.goto(`${accountUrl}/password`)
  await stop('change password', 'Choose a new password')
  // With the deletion's, it stands for every confirmation: the rest differ only in their words.
  await page.goto(`${accountUrl}/recovery-codes`)
  await stop('renew codes', 'Make new recovery codes?')
  await page.goto((await mailTo(next)).link)
  await press(page, 'Verify address')
  await stop('verified', 'Your address is verified')
}

async function device({ page, tenant, party }, stop) {
  const { displayName } = await tenant.get(`/applications/${party.client.clientId}`)
  const permissions = { grantTypes: ['urn:ietf:params:oauth:grant-type:device_code'], scopes: ['email'] }
  const { clientId } = await tenant.application({ displayName, clientType: 'public', permissions })
  const asked = { client_id: clientId, scope: 'openid email' }
  const codes = succeeded(await postForm(`${tenant.issuer}/connect/device`, asked))
  await page.goto(codes.verification_uri)
  await stop('device code', 'Connect a device')
  await page.getByLabel('Code on your device').fill(codes.user_code)
  await press(page, 'Continue')
  await stop('confirm device', 'Allow this device?')
  await press(page, 'Allow')
  await stop('device connected', 'Your device is connected')
}

async function leaving({ page, tenant, accountUrl }, stop) {
  const logout = `${tenant.issuer}/connect/endsession`
  await page.goto(logout)
  await stop('confirm sign-out', 'Sign out?')
  await press(page, 'Stay signed in')
  await stop('still signed in', 'You are still signed in')
  await page.goto(`${accountUrl}/export`)
  await stop('download data', 'Download your data?')
  await Promise.all([page.waitForEvent('download'), press(page, 'Download')])
  await page.goto(`${accountUrl}/delete`)
  await stop('delete account', 'Delete your account?')
  await press(page, 'Delete account')
  await stop('deleted', 'Your account is deleted')
  await page.goto(logout)
  await stop('signed out', 'You are signed out')
}

async function invitation({ grantline, page, tenant, user, mailTo }, stop) {
  const owner = bearer(await personToken(grantline, tenant.owner))
  succeeded(await sendJson('POST', `${tenant.base}/invitations`, { email: user.email, role: 'admin' }, owner))
  await page.goto((await mailTo(user.email)).link)
  await stop('invitation', `Join ${(await tenant.get('')).name}`)
}

async function errors({ grantline, page, party }, stop) {
  await party.startSignIn(page, { redirect_uri: `${party.origin}/<i>unregistered</i>` })
  await stop('refusal', 'We cannot continue')
  await follow(page, 'redirect_uri_mismatch')
  await stop('one error', 'The redirect URI is not registered for this application.')
  await follow(page, 'All errors')
  await stop('all errors', 'Errors')
  await page.goto(`${grantline.url}/nowhere`)
  await stop('not found', 'Nothing here')
}

async function selfRegistered({ page, tenant, party }, stop) {
  await tenant.patch('', { settings: { clientRegistration: { dynamic: true } } })
  const { displayName } = await tenant.get(`/applications/${party.client.clientId}`)
  const redirect_uri = `https://${'w'.repeat(60)}.example.com/callback`
  const metadata = { client_name: displayName, redirect_uris: [redirect_uri] }
  const { client_id } = succeeded(await sendJson('POST', `${tenant.issuer}/connect/register`, metadata))
  await page.goto(party.client.authorizationRequest({ client_id, redirect_uri }).url)
  await stop('consent to a stranger', 'Allow access?')
}

const STAGES = [
  beforeSigningIn,
  signingIn,
  secondFactor,
  account,
  device,
  selfRegistered,
  leaving,
  invitation,
  errors,
]

/** Walks through every hosted page as a user would, and calls `visit(name)` on each. */
export async function tour(scene, visit, providerFields) {
  const { page, tenant, party, upstream } = scene
  const provider = await upstream.addTo(tenant, providerFields)
  await tenant.patch(`/applications/${party.client.clientId}`, { consentType: 'explicit' })
  async function stop(name, heading) {
    await expectHeading(page, heading)
    // Not the load event, which a page that posts itself never has.
    await expect.poll(() => page.evaluate('document.readyState')).not.toBe('loading')
    await visit(name)
  }
  for (const stage of STAGES) await stage({ ...scene, provider }, stop)
}
