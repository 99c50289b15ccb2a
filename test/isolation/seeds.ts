import { connectIdentity } from '@grantline/platform/services/accounts/identities'
import { providerEntity } from '@grantline/platform/services/accounts/providers'
import { sealSeed } from '@grantline/platform/services/accounts/totp'
import { openTenant } from '@grantline/platform/services/across-tenants/directory'
import { contextForJob } from '@grantline/platform/services/across-tenants/installation'
import { ownTrace } from '@grantline/platform/services/context'
import { makeLink } from '@grantline/platform/services/deliveries/links'
import { continueImports } from '@grantline/platform/services/imports/run'
import { addMember } from '@grantline/platform/services/members/members'
import { startSession } from '@grantline/platform/services/sign-in/sessions'
import { changeUser } from '@grantline/platform/services/users/changes'
import { createUser, getUser } from '@grantline/platform/services/users/users'
import { tenantIdOf } from '../storage/dump.ts'
import { uniqueName } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'

// Rows that people make on the hosted pages, made through the services, which spares the pages and Argon2.

export const contextOf = ({ grantline, slug }) => openTenant(grantline.platform, slug, ownTrace())

/** The built-in tenant, as far as these functions need a tenant. */
export const builtIn = (grantline) => ({
  grantline,
  slug: 'grantline',
  issuer: `${grantline.publicUrl}/t/grantline`,
})

export async function seedAccount(grantline, fields = {}) {
  const input = { email: `${uniqueName('person')}@example.com`, emailVerified: true, ...fields }
  return { ...input, id: (await createUser(await contextOf(builtIn(grantline)), input)).sub }
}

/** Of a new account, unless one is given. */
export async function seedMember(tenant, role, given) {
  const account = given ?? (await seedAccount(tenant.grantline))
  const user = await getUser(await contextOf(builtIn(tenant.grantline)), account.id)
  await addMember(await contextOf(tenant), user, role)
  return account
}

export async function seedFactor(tenant, userId) {
  const context = await contextOf(tenant)
  const sealedSeed = sealSeed(context, await getUser(context, userId), Buffer.alloc(20, 1))
  const totp = { id: uniqueName('factor'), sealedSeed, lastStep: 0, createdAt: context.now() }
  await changeUser(
    context,
    () => getUser(context, userId),
    () => ({ totp }),
  )
  return totp.id
}

export async function seedIdentity(tenant, userId, providerName) {
  const context = await contextOf(tenant)
  const [user, provider] = await Promise.all([
    getUser(context, userId),
    providerEntity.get(context, providerName),
  ])
  const account = { providerId: provider.id, key: uniqueName('key'), subject: uniqueName('subject') }
  return (await connectIdentity(context, user, account)).identities.at(-1).id
}

/** A browser in which the user has just signed in, with its `cookie` header and its `sessionId`. */
export async function seedBrowser(tenant, userId, methods = ['pwd']) {
  const context = await contextOf(tenant)
  const { session, cookie } = await startSession(
    context,
    { user: await getUser(context, userId), methods },
    {},
  )
  const browser = new UserAgent(tenant.grantline)
  const pair = `grantline_session=${cookie}`
  await browser.jar.setCookie(`${pair}; Path=/t/${tenant.slug}`, tenant.issuer)
  return Object.assign(browser, { cookie: pair, sessionId: session.id })
}

export async function seedResetLink(tenant) {
  const { id, email } = await tenant.user({ password: undefined })
  return makeLink(await contextOf(tenant), 'reset-password', email, { userId: id })
}

export async function seedInvitationLink(tenant) {
  const { id, email } = await tenant.create('/invitations', {
    email: `${uniqueName('guest')}@example.com`,
    role: 'viewer',
  })
  return makeLink(await contextOf(tenant), 'invitation', email, { invitationId: id })
}

/** A user with a role that does not exist, and so a warning that no other file has. */
export const fileOfUsers = () => [
  { email: `${uniqueName('moved')}@example.com`, roles: [uniqueName('role')] },
]

/** Does the worker's job, since a tenant may have only a few unfinished imports. */
async function finishImports(tenant) {
  const context = await contextForJob(tenant.grantline.platform, await tenantIdOf(tenant.grantline, tenant))
  while ((await continueImports(context)) === 'more');
}

export async function seedImport(tenant) {
  await finishImports(tenant)
  const { id } = await tenant.create('/imports?dryRun=true', fileOfUsers())
  await finishImports(tenant)
  return id
}
