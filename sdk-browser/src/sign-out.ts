import { absolute, withQuery } from './addresses.ts'
import type { Context } from './context.ts'
import { hasCode } from './errors.ts'
import type { SignOutOptions } from './options.ts'
import { revocableTokens, type Session } from './session.ts'

const revoke = ({ issuer }: Context, session?: Session) =>
  Promise.all(revocableTokens(session).map(issuer.revoke))

export async function signOut(context: Context, { endSession = true }: SignOutOptions = {}): Promise<void> {
  const { clientId, postLogoutRedirectUri } = context.options
  // Forgetting comes first, since it must hold whatever the network does.
  const session = await context.sessions.swap(() => undefined, true)
  let leave = endSession
  try {
    await revoke(context, session)
  } catch (error) {
    // Going to a server that is down would leave the user on an error page.
    if (hasCode(error, 'network_error', 'server_unavailable')) leave = false
    throw error
  } finally {
    if (leave) {
      location.assign(
        withQuery((await context.issuer.metadata()).end_session_endpoint, {
          client_id: clientId,
          id_token_hint: session?.idToken,
          post_logout_redirect_uri: postLogoutRedirectUri && absolute(postLogoutRedirectUri),
        }),
      )
    }
  }
}

/** With `memory` storage each tab has tokens of its own, which the tab that signed out cannot reach. */
export async function followSignOut(context: Context): Promise<void> {
  // Nobody in this tab asked, so there is nobody to tell of a failure.
  await revoke(context, await context.sessions.swap(() => undefined)).catch(() => {})
}
