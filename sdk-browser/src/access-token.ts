import type { Context } from './context.ts'
import { exclusively } from './environment.ts'
import { AuthError, hasCode } from './errors.ts'
import type { AccessTokenOptions } from './options.ts'
import type { AccessToken, Session } from './session.ts'

const signInRequired = () => new AuthError('sign_in_required', 'Nobody is signed in. Call signIn().')

/** A negative age means that the clock was set back, and then the true age is unknown. */
function isYoungerThan(token: AccessToken, limitMs: number): boolean {
  const age = Date.now() - token.requestedAt
  return age >= 0 && age < limitMs
}

const isAlive = (token?: AccessToken) => token && isYoungerThan(token, token.lifetimeMs)

/** Leaves time for the request that will carry it: a minute, or a quarter of a short life. */
const isFresh = (token: AccessToken) =>
  isYoungerThan(token, Math.max(token.lifetimeMs - 60_000, token.lifetimeMs * 0.75))

/** A usable token for the resource, and not the `rejected` one. */
export async function accessToken(
  context: Context,
  { resource = '', forceRefresh }: AccessTokenOptions = {},
  rejected?: AccessToken,
): Promise<AccessToken> {
  async function look() {
    const session = await context.sessions.read()
    if (!session) throw signInRequired()
    return [session, session.accessTokens[resource]] as const
  }

  const [, seen] = await look()
  const unwanted = (forceRefresh ? seen : rejected)?.value
  if (seen && seen.value !== unwanted && isFresh(seen)) return seen

  return exclusively(context.name, async () => {
    const [session, held] = await look()
    const fallback = held?.value !== unwanted && isAlive(held) ? held : undefined
    // Another tab refreshed while this one waited.
    if (fallback && fallback.value !== seen?.value) return fallback
    try {
      return (await refresh(context, session, resource)).accessTokens[resource] as AccessToken
    } catch (error) {
      if (fallback && hasCode(error, 'network_error', 'server_unavailable', 'refresh_unavailable')) {
        return fallback
      }
      throw error
    }
  })
}

async function refresh({ issuer, sessions }: Context, session: Session, resource: string): Promise<Session> {
  const { refreshToken } = session
  const end = () => sessions.swap(() => undefined)
  if (!refreshToken) {
    if (isAlive(session.accessTokens[''])) {
      throw new AuthError('refresh_unavailable', 'Give the application the refresh_token grant.')
    }
    await end()
    throw signInRequired()
  }

  const request = () => issuer.refresh(session, refreshToken, resource)
  try {
    const renewed = await request().catch((error) => {
      // If only the answer was lost, the token is spent: a repeat is forgiven now, and a replay later.
      if (hasCode(error, 'network_error')) return request()
      throw error
    })
    // Sign-out does not wait for the lock, so the session may be gone by now.
    if (await sessions.swap((current) => current && renewed)) return renewed
    throw signInRequired()
  } catch (error) {
    if ((error as AuthError).oauthError === 'invalid_grant') await end()
    throw error
  }
}
