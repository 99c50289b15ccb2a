import type { Session } from '../data/sessions.ts'
import type { User } from '../data/users.ts'
import { addSeconds } from '../lib/clock.ts'
import { newId } from '../lib/ids.ts'
import { matchesHash, newSecret, sha256 } from '../lib/secrets.ts'
import type { TenantContext } from './context.ts'
import { recordEvent } from './events.ts'
import { sessionStands } from './lineage.ts'
import { revoke } from './revocations.ts'
import { lifetimesOf } from './tenants.ts'

/** A browser's session with its user, both standing. */
export interface SignedIn {
  session: Session
  user: User
  /** The value of its cookie: `{session id}.{secret}`. */
  cookie: string
}

export async function findSession(
  context: TenantContext,
  cookie: string | undefined,
): Promise<SignedIn | undefined> {
  const [id, secret] = cookie?.split('.') ?? []
  if (!cookie || !id || !secret) return undefined
  const session = await context.store.sessions.get(id)
  if (!sessionStands(session, context.now()) || !matchesHash(secret, session.secretHash)) return undefined
  const user = await context.store.users.get(session.userId)
  return user?.generation === session.userGeneration ? { session, user, cookie } : undefined
}

/**
 * `user` is the row as it was read when the credentials were checked. The same user keeps the
 * browser's session, and with it the tokens of other tabs and applications; another user ends it.
 */
export async function startSession(
  context: TenantContext,
  proof: { user: User; methods: string[]; clientId: string },
  previous: SignedIn | undefined,
): Promise<SignedIn> {
  const { user, methods, clientId } = proof
  const { sessions } = context.store
  const secret = newSecret()
  const authTime = context.now()
  const expiresAt = addSeconds(authTime, lifetimesOf(context.tenant).browserSession)
  const fresh = { secretHash: sha256(secret), authTime, methods, expiresAt }

  const continues =
    previous?.session.userId === user.id && previous.session.userGeneration === user.generation
  if (previous && !continues) await endSession(context, previous)
  const owner = { userId: user.id, userGeneration: user.generation }
  const session =
    (continues && (await sessions.renew(previous.session.id, fresh))) ||
    ((await sessions.insert({
      id: newId('session'),
      status: 'valid',
      ...owner,
      ...fresh,
      createdAt: authTime,
    })) as Session)
  await recordEvent(context, 'user.signed_in', {
    subject: user.sub,
    clientId,
    data: { sessionId: session.id, methods },
  })
  return { session, user, cookie: `${session.id}.${secret}` }
}

export async function endSession(
  context: TenantContext,
  { session, user }: SignedIn,
  clientId?: string,
): Promise<void> {
  await revoke(context, { kind: 'session', targetId: session.id })
  await recordEvent(context, 'user.signed_out', {
    subject: user.sub,
    clientId,
    data: { sessionId: session.id },
  })
}
