import { Refusal } from '../../contracts/errors/refusal.ts'
import type { SignInMethod } from '../../contracts/events.ts'
import type { PageRequest } from '../../data/core/paging.ts'
import type { Session } from '../../data/sessions.ts'
import type { User } from '../../data/users.ts'
import { addSeconds } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { withoutUnset } from '../../lib/objects.ts'
import { matchesHash, newSecret, sha256 } from '../../lib/secrets.ts'
import { requireMaySignIn } from '../accounts/gate.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { sessionStands } from '../revocation/lineage.ts'
import { revoke } from '../revocation/revocations.ts'
import { found } from '../rows/revisions.ts'
import { lifetimesOf } from '../tenants/tenants.ts'
import { countToday } from '../usage/stats.ts'

/** A browser's session with its user, both standing. */
export interface SignedIn {
  session: Session
  user: User
  /** The value of its cookie: `{session id}.{secret}`. */
  cookie: string
}

/** All that a user has shown of their account. */
export interface Proof {
  /** The row as it was read when the credentials were checked. */
  user: User
  methods: string[]
  /** The name of the provider that the user came from. */
  provider?: string
  /** Set where this adds to an earlier sign-in, whose time then stands. */
  authTime?: Date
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

function firstMethodOf([first]: string[]): SignInMethod {
  if (first === 'pwd') return 'password'
  return first === 'fed' ? 'provider' : 'passkey'
}

/** The same user keeps the browser's session, and with it the tokens of other tabs and applications; another user ends it. */
export async function startSession(
  context: TenantContext,
  { user, methods, provider, authTime: earlier }: Proof,
  { previous, device, clientId }: { previous?: SignedIn; device?: string; clientId?: string },
): Promise<SignedIn> {
  requireMaySignIn(user)
  const { sessions } = context.store
  const secret = newSecret()
  const authTime = earlier ?? context.now()
  const expiresAt = addSeconds(authTime, lifetimesOf(context.tenant).browserSession)
  const fresh = withoutUnset({
    secretHash: sha256(secret),
    authTime,
    methods,
    device,
    ip: context.trace.ip,
    expiresAt,
  })
  const continues =
    previous?.session.userId === user.id && previous.session.userGeneration === user.generation
  if (previous && !continues) await endSession(context, previous)
  const how = withoutUnset({ method: firstMethodOf(methods), methods, provider, device })
  const signedIn = (sessionId: string) =>
    withEvent(context, 'user.signed_in', { subject: user.sub, clientId, data: { sessionId, ...how } })
  const renewed = continues
    ? await sessions.renew(previous.session.id, fresh, await signedIn(previous.session.id))
    : undefined
  // What adds to a session cannot bring it back once it has been signed out.
  if (continues && earlier && !renewed) throw new Refusal('sign_in_expired')
  const owner = { userId: user.id, userGeneration: user.generation }
  const id = newId('session')
  const session =
    renewed ??
    ((await sessions.insert(
      {
        id,
        status: 'valid',
        ...owner,
        ...fresh,
        createdAt: context.now(),
      },
      await signedIn(id),
    )) as Session)
  if (!earlier) {
    countToday(context, 'signIns')
    await context.store.users.noteSignIn(user.id, authTime)
  }
  return { session, user, cookie: `${session.id}.${secret}` }
}

export async function endSession(
  context: TenantContext,
  { session, user }: Pick<SignedIn, 'session' | 'user'>,
  clientId?: string,
): Promise<void> {
  const facts = { subject: user.sub, clientId, data: { sessionId: session.id }, once: session.id }
  await revoke(
    context,
    { kind: 'session', targetId: session.id },
    await withEvent(context, 'user.signed_out', facts),
  )
}

const standingOf = (context: TenantContext, user: User) => ({
  userId: user.id,
  userGeneration: user.generation,
  status: 'valid',
  expiresAt: { $gt: context.now() },
})

/** Those that stand. */
export function listSessions(context: TenantContext, user: User, request: PageRequest) {
  return context.store.sessions.page(standingOf(context, user), request)
}

export async function endSessionOf(context: TenantContext, user: User, id: string): Promise<void> {
  const stored = await context.store.sessions.get(id)
  const session = found(stored?.userId === user.id ? stored : undefined, 'session', id)
  if (session.status === 'valid') await endSession(context, { session, user })
  else await context.store.sessions.confirmRevoked(id, context.now())
}
