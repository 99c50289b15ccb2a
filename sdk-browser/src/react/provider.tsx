import { createContext, type ReactNode, useContext, useEffect, useMemo, useRef, useState } from 'react'
import type { AuthClient } from '../client.ts'
import { AuthError } from '../errors.ts'
import type { User } from '../user.ts'

/** Who is signed in, together with the client's methods, which stay the same from render to render. */
export interface Auth extends Omit<AuthClient, 'handleCallback' | 'getUser' | 'onChange'> {
  /** The signed-in user. It is `null` while loading, too. */
  user: User | null
  /** True until the stored sign-in has been read and any callback handled, and on a server. */
  isLoading: boolean
  /** Why the last sign-in by redirect failed, until the user changes. */
  error: AuthError | null
}

/** The props of `AuthProvider`. */
export interface AuthProviderProps {
  /** From `createClient`, made outside any component. */
  client: AuthClient
  /**
   * Shows the page that a sign-in returns to. By default the address is replaced and a `popstate`
   * event sent, for routers to follow.
   */
  navigate?: (path: string) => void
  /** The application. */
  children?: ReactNode
}

type State = Pick<Auth, 'user' | 'isLoading' | 'error'>

const AuthContext = createContext<Auth | null>(null)

function replaceAddress(path: string): void {
  history.replaceState(history.state, '', path)
  dispatchEvent(new PopStateEvent('popstate', { state: history.state }))
}

/** Handles the callback, follows the user across tabs, and serves `useAuth` and `RequireAuth` below it. */
export function AuthProvider({ client, navigate = replaceAddress, children }: AuthProviderProps): ReactNode {
  const [state, setState] = useState<State>({ user: null, isLoading: true, error: null })
  // A new function on each render must not start the effect again.
  const latestNavigate = useRef(navigate)
  useEffect(() => {
    latestNavigate.current = navigate
  })

  useEffect(() => {
    let mounted = true
    // Loading goes on meanwhile, so that the callback's page is not shown as signed in.
    const stop = client.onChange((user) => setState((before) => ({ ...before, user, error: null })))
    async function load() {
      let error: AuthError | null = null
      const { returnTo } = await client.handleCallback().catch((thrown: AuthError) => {
        error = thrown
        return thrown
      })
      // After a failure too: the redirect page is no place to stay, or for the next try to return to.
      if (mounted && returnTo) latestNavigate.current(returnTo)
      // A failed sign-in leaves an earlier one standing.
      const user = await client.getUser().catch(() => null)
      if (mounted) setState({ user, isLoading: false, error })
    }
    load()
    return () => {
      mounted = false
      stop()
    }
  }, [client])

  const signIn = useMemo<Auth['signIn']>(
    () => (options) =>
      client.signIn(options).catch((error) => {
        setState((before) => ({ ...before, error }))
        throw error
      }),
    [client],
  )
  const auth = useMemo(
    () => ({ ...client, ...state, user: state.isLoading ? null : state.user, signIn }),
    [client, state, signIn],
  )
  return <AuthContext.Provider value={auth}>{children}</AuthContext.Provider>
}

/** The user and the client's methods. The component renders again when the user changes, in any tab. */
export function useAuth(): Auth {
  const auth = useContext(AuthContext)
  if (!auth) throw new AuthError('invalid_options', 'Put an <AuthProvider> above this component.')
  return auth
}
