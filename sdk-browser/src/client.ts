import { accessToken } from './access-token.ts'
import { apiFetch, fetchUserInfo } from './api-fetch.ts'
import { sharedCell } from './cell.ts'
import type { Context } from './context.ts'
import { requireBrowser } from './environment.ts'
import { createIssuer } from './issuer.ts'
import {
  type AccessTokenOptions,
  type ClientOptions,
  checkOptions,
  refuseUnknown,
  type SignInOptions,
  type SignOutOptions,
} from './options.ts'
import { signInWithPopup } from './popup.ts'
import { createSessionStore } from './session.ts'
import { type CallbackResult, handleCallback, startSignIn } from './sign-in.ts'
import { followSignOut, signOut } from './sign-out.ts'
import type { User } from './user.ts'

/** Signs users in and gets their tokens. Its methods need no `this`, and reject with an `AuthError`. */
export interface AuthClient {
  /** Sends the browser to Grantline's sign-in page, from which it comes back to `redirectUri`. */
  signIn(options?: SignInOptions): Promise<void>
  /**
   * Signs in through a popup, and leaves this page as it is. Call it straight from a click, with no
   * `await` before it. The popup ends on `redirectUri`, whose `handleCallback` closes it.
   */
  signInWithPopup(options?: Omit<SignInOptions, 'returnTo'>): Promise<User>
  /**
   * Finishes a sign-in if the address holds one, and cleans the address bar. It is safe to call on
   * every page and any number of times: a code is redeemed once.
   */
  handleCallback(): Promise<CallbackResult>
  /** The signed-in user as of the last ID token, or `null`, as on a server. It makes no request. */
  getUser(): Promise<User | null>
  /** Asks Grantline for the user's claims as they are now. */
  getUserInfo(): Promise<User>
  /**
   * An access token with time left, refreshed if need be, once for all tabs. If Grantline no longer
   * accepts the refresh token, the user is signed out and this rejects with `sign_in_required`.
   */
  getAccessToken(options?: AccessTokenOptions): Promise<string>
  /**
   * Like `fetch`, with an access token added for `apiOrigins` and for no other origin. A request that
   * gets a 401 is sent once more with a new token; if there is none to be had, the 401 is returned.
   */
  fetch(
    input: RequestInfo | URL,
    init?: RequestInit & Pick<AccessTokenOptions, 'resource'>,
  ): Promise<Response>
  /**
   * Calls `listener` when a user signs in or out, or their claims change, in this tab or another.
   * @returns A function that stops it.
   */
  onChange(listener: (user: User | null) => void): () => void
  /**
   * Signs out in every tab, revokes the tokens, and goes on to end the session at Grantline. If
   * revoking fails this rejects, and the user is signed out of the application all the same.
   */
  signOut(options?: SignOutOptions): Promise<void>
}

/**
 * Makes the client for one application. It touches neither the page nor the network until a method
 * is called, so a module that is also rendered on a server may create it at its top level.
 * @throws An `AuthError` with the code `invalid_options`.
 */
export function createClient(options: ClientOptions): AuthClient {
  checkOptions(options)
  const name = `grantline ${options.issuer} ${options.clientId}`
  const context: Context = {
    name,
    options,
    issuer: createIssuer(options),
    sessions: createSessionStore(name, options.storage, () => followSignOut(context)),
    attempts: sharedCell(`${name} attempts`),
  }
  const inPage =
    <Args extends unknown[], Result>(operation: (context: Context, ...args: Args) => Promise<Result>) =>
    async (...args: Args) => {
      requireBrowser()
      return operation(context, ...args)
    }
  let callback: Promise<CallbackResult> | undefined

  /** A component that mounts during the callback must get its user, and not be told that there is none. */
  const afterCallback =
    <Args extends unknown[], Result>(operation: (...args: Args) => Promise<Result>) =>
    async (...args: Args) => {
      await callback?.catch(() => {})
      return operation(...args)
    }

  return {
    signIn: inPage(async (_, asked?: SignInOptions) =>
      location.assign((await startSignIn(context, asked)).url),
    ),
    signInWithPopup: inPage(signInWithPopup),
    handleCallback: inPage(() => {
      callback ??= handleCallback(context).finally(() => {
        callback = undefined
      })
      return callback
    }),
    getUser: afterCallback(context.sessions.getUser),
    getUserInfo: afterCallback(inPage(fetchUserInfo)),
    getAccessToken: afterCallback(
      inPage(async (_, asked: AccessTokenOptions = {}) => {
        refuseUnknown(asked, ['resource', 'forceRefresh'])
        return (await accessToken(context, asked)).value
      }),
    ),
    fetch: afterCallback(inPage(apiFetch)),
    onChange: context.sessions.onChange,
    signOut: afterCallback(inPage(signOut)),
  }
}
