import { Refusal } from '../../contracts/errors/refusal.ts'
import { FORMATS } from '../../contracts/formats.ts'
import type { Interaction, UpstreamAccount } from '../../data/interactions.ts'
import type { Provider } from '../../data/providers.ts'
import type { User } from '../../data/users.ts'
import {
  discoverOpenIdProvider,
  GITHUB,
  gitHubProvider,
  type Upstream,
  type UpstreamProfile,
  type Visit,
} from '../../gateways/upstream.ts'
import { MIB } from '../../lib/bounded-cache.ts'
import { newId } from '../../lib/ids.ts'
import { unique } from '../../lib/objects.ts'
import { RevisionCache } from '../../lib/revision-cache.ts'
import { keyedHash } from '../../lib/secrets.ts'
import { clip } from '../../lib/text.ts'
import { perPlatform, type TenantContext } from '../context.ts'
import { requestLink } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { admitsNewUsers } from '../tenants/features.ts'
import { refreshSecretOf } from '../tenants/tenants.ts'
import { newUserRow } from '../users/users.ts'
import { whyBarred } from './gate.ts'
import { newIdentity, upstreamAccountOf } from './identities.ts'
import { clientSecretOf, redirectUriOf } from './providers.ts'

const OPENID_SCOPES = ['openid', 'email', 'profile']

/** `afresh` is as near as each comes to being told not to rely on its own session. */
const TYPES = {
  oidc: { scopes: OPENID_SCOPES, afresh: { prompt: 'login', max_age: '0' } },
  google: { scopes: OPENID_SCOPES, afresh: { prompt: 'select_account', max_age: '0' } },
  microsoft: { scopes: OPENID_SCOPES, afresh: { prompt: 'login' } },
  github: { scopes: ['read:user', 'user:email'], afresh: { prompt: 'select_account' } },
}

/** A provider's settings, and the library's state. */
const OWN_BYTES = 10_000

const upstreams = perPlatform(
  () => new RevisionCache<Upstream>(128 * MIB, { weigh: ({ bytes }) => OWN_BYTES + bytes }),
)

function upstreamOf(context: TenantContext, provider: Provider): Promise<Upstream> {
  const { outbound } = context.platform
  const { type, config } = provider
  return upstreams(context.platform).get(
    `${context.tenant.id} ${provider.id}`,
    provider.revision,
    async () => {
      const address = {
        oidc: config.issuer as string,
        google: 'https://accounts.google.com',
        microsoft: `https://login.microsoftonline.com/${config.directory ?? 'common'}/v2.0`,
        github: config.issuer ?? GITHUB,
      }[type]
      const credentials = { clientId: config.clientId, clientSecret: clientSecretOf(context, provider) }
      const connect = type === 'github' ? gitHubProvider : discoverOpenIdProvider
      return connect(outbound, { address, ...credentials, secretInBody: type !== 'oidc' })
    },
  )
}

/** Its secrets follow from its id, so none is stored. `state` leads the way back to the interaction. */
function visitOf(context: TenantContext, provider: Provider, interactionId: string, id: string): Visit {
  const derive = (use: string) => keyedHash(refreshSecretOf(context), `${use} ${id}`)
  const state = `${interactionId}.${derive('state')}`
  return {
    redirectUri: redirectUriOf(context, provider),
    state,
    nonce: derive('nonce'),
    verifier: derive('verifier'),
  }
}

function failure(provider: Provider, reason: string): Refusal {
  return new Refusal('provider_failed', { story: { provider: provider.name, reason: clip(reason, 500) } })
}

/** The library wraps what went wrong in errors that say less. */
function reasonOf(error: unknown): string {
  const { message, error: code, error_description, status, cause } = error as Record<string, unknown>
  const answered = cause instanceof Response ? cause.status : status
  const inner =
    cause instanceof Error ? reasonOf(cause) : (cause as { body?: { error?: unknown } })?.body?.error
  return [message, answered && `HTTP ${answered}`, code, error_description, inner].filter(Boolean).join(': ')
}

async function asking<Result>(
  context: TenantContext,
  provider: Provider,
  ask: (upstream: Upstream) => Promise<Result>,
) {
  try {
    return await ask(await upstreamOf(context, provider))
  } catch (error) {
    throw failure(provider, reasonOf(error))
  }
}

/** Answers where to send the browser. */
export async function startVisit(
  context: TenantContext,
  interaction: Interaction,
  provider: Provider,
  { afresh, connects }: { afresh: boolean; connects: boolean },
) {
  const id = newId('visit')
  const type = TYPES[provider.type]
  const scope = unique([...type.scopes, ...(provider.config.scopes ?? [])]).join(' ')
  const visit = visitOf(context, provider, interaction.id, id)
  const url = await asking(context, provider, (upstream) =>
    upstream.authorizationUrl(visit, { scope, ...(afresh && type.afresh) }),
  )
  await context.store.interactions.note(interaction.id, { visit: { id, providerId: provider.id, connects } })
  return url
}

export async function finishVisit(
  context: TenantContext,
  interaction: Interaction,
  provider: Provider,
  answer: URLSearchParams,
) {
  const { id, visit } = interaction
  if (visit?.providerId !== provider.id || !(await context.store.interactions.endVisit(id, visit.id)))
    throw failure(provider, 'No sign-in with this provider was under way')
  const expected = visitOf(context, provider, id, visit.id)
  const profile = await asking(context, provider, (upstream) => upstream.redeem(expected, answer))
  return { account: upstreamAccountOf(provider, profile), profile }
}

/** Only what the management API would take too. */
function usableClaims({ claims }: UpstreamProfile) {
  const usable = ([name, value]: [string, unknown]) => {
    const [fault, maxLength] = name === 'picture' ? [FORMATS['http-url'], 2000] : [FORMATS.line, 200]
    return typeof value === 'string' && value.length <= maxLength && !fault(value)
  }
  return Object.fromEntries(Object.entries(claims).filter(usable))
}

/** Normalising turns these two, the Kelvin sign and a Greek accent, into ASCII: an address that the provider never checked. */
function vouchesForAddress({ email, emailVerified }: UpstreamProfile): boolean {
  return emailVerified && typeof email === 'string' && !/[\u212a\u1fef]/.test(email)
}

/** The user whom the upstream account proves, who may be new; or one who only has its address, which proves nothing. */
export async function userOfAccount(
  context: TenantContext,
  provider: Provider,
  visited: { account: UpstreamAccount; profile: UpstreamProfile },
): Promise<{ proven: User } | { sameAddress: User }> {
  const { users } = context.store
  const { account, profile } = visited
  const story = { provider: provider.name, upstreamSubject: account.subject }
  const proven = await users.byIdentity(account.key)
  const cause = proven && whyBarred(proven)
  if (cause)
    throw new Refusal('provider_failed', {
      cause,
      story: { ...story, subject: proven.sub },
      signInBy: 'provider',
    })
  if (proven) return { proven }
  if (!account.email) throw new Refusal('provider_email_missing', { story })
  const sameAddress = await users.byEmail(account.email)
  // A simultaneous sign-in may have made the account between the two reads.
  if (sameAddress?.identities?.some(({ key }) => key === account.key))
    return userOfAccount(context, provider, visited)
  if (sameAddress) return { sameAddress }
  const { registration } = provider.config
  if (!(registration ? registration === 'open' : admitsNewUsers(context)))
    throw new Refusal('provider_account_unknown', { story })
  const { email } = account
  const emailVerified = vouchesForAddress(profile)
  const row = await newUserRow(context, { email, emailVerified, ...usableClaims(profile) })
  const identities = [newIdentity(context, account)]
  const facts = { subject: row.sub, data: { through: 'provider', provider: provider.name } }
  const event = await withEvent(context, 'user.created', facts)
  const user = await users.insert(
    { ...row, identities, selfRegistered: emailVerified ? undefined : true },
    event,
  )
  if (!user) return userOfAccount(context, provider, visited)
  // The account page can send another.
  if (!emailVerified) await requestLink(context, 'verify-email', { email, user }).catch(() => undefined)
  return { proven: user }
}
