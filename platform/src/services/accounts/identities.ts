import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Identity } from '../../data/credentials.ts'
import type { UpstreamAccount } from '../../data/interactions.ts'
import type { Provider } from '../../data/providers.ts'
import type { User } from '../../data/users.ts'
import { emailFault, normaliseEmail } from '../../lib/email.ts'
import { newId } from '../../lib/ids.ts'
import { withoutUnset } from '../../lib/objects.ts'
import { sha256 } from '../../lib/secrets.ts'
import { clip } from '../../lib/text.ts'
import type { TenantContext } from '../context.ts'
import { notify } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { found } from '../rows/revisions.ts'
import { changeUser, stillProven } from '../users/changes.ts'
import { providersOf } from './providers.ts'

/** Those whose provider still exists. */
export async function identitiesOf(context: TenantContext, { identities = [] }: User) {
  const providers = await providersOf(context)
  return identities.flatMap((identity) => {
    const provider = providers.find(({ id }) => id === identity.providerId)
    return provider ? { identity, provider } : []
  })
}

export function upstreamAccountOf(
  provider: Provider,
  { issuer, subject, email }: { issuer: string; subject: string; email?: unknown },
): UpstreamAccount {
  return {
    providerId: provider.id,
    key: sha256(JSON.stringify([provider.id, issuer, subject])),
    issuer: clip(issuer, 2000),
    subject: clip(subject, 255),
    ...(typeof email === 'string' && !emailFault(email) && { email: normaliseEmail(email) }),
  }
}

export function newIdentity(
  context: TenantContext,
  { providerId, key, issuer, subject, email }: UpstreamAccount,
): Identity {
  return withoutUnset({
    id: newId('identity'),
    providerId,
    key,
    issuer,
    subject,
    email,
    createdAt: context.now(),
  })
}

/** `proven` has signed in with every factor that they have, and the provider has vouched for `account`. */
export async function connectIdentity(
  context: TenantContext,
  proven: User,
  account: UpstreamAccount,
): Promise<User> {
  if (proven.identities?.some(({ key }) => key === account.key)) return proven
  const user = await changeUser(
    context,
    stillProven(context, proven),
    async (row) => {
      if (await context.store.users.byIdentity(account.key))
        throw new Refusal('identity_taken', { story: { subject: row.sub } })
      const others = (await identitiesOf(context, row)).map(({ identity }) => identity)
      if (others.length >= LIMITS.identitiesPerUser)
        throw new Refusal('limit_reached', {
          description: `A user has at most ${LIMITS.identitiesPerUser} identities.`,
        })
      return { identities: [...others, newIdentity(context, account)] }
    },
    (row) => eventOf(context, 'user.identity_connected', row, account.providerId),
  )
  await notify(context, 'sign-in-methods-changed', user)
  return user
}

/** `check` sees the user as they would be. */
export async function disconnectIdentity(
  context: TenantContext,
  read: () => Promise<User>,
  id: string,
  check?: (user: User) => Promise<void>,
): Promise<void> {
  let providerId = ''
  const user = await changeUser(
    context,
    read,
    async (row) => {
      const { identities: all = [] } = row
      providerId = found(
        all.find((identity) => identity.id === id),
        'identity',
        id,
      ).providerId
      const others = all.filter((identity) => identity.id !== id)
      const identities = others.length > 0 ? others : undefined
      await check?.({ ...row, identities })
      return { identities }
    },
    (row) => eventOf(context, 'user.identity_disconnected', row, providerId),
  )
  await notify(context, 'sign-in-methods-changed', user)
}

async function eventOf(
  context: TenantContext,
  type: 'user.identity_connected' | 'user.identity_disconnected',
  user: User,
  providerId: string,
) {
  const provider = (await providersOf(context)).find(({ id }) => id === providerId)?.name
  return withEvent(context, type, { subject: user.sub, data: { provider } })
}
