import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { SignInOptions } from '../options.ts'
import { useAuth } from './provider.tsx'

/** The props of `RequireAuth`. */
export interface RequireAuthProps {
  /** What only a signed-in user sees. */
  children?: ReactNode
  /** Shown while loading, and on the way to the sign-in page. Default: nothing. */
  loading?: ReactNode
  /**
   * Shown once the user has signed out, or a sign-in has failed. Default: the failure's message, if
   * any, and a "Sign in" button. A replacement gets the failure from `useAuth().error`.
   */
  signedOut?: ReactNode
  /** For the sign-in that the guard starts. */
  signInOptions?: SignInOptions
}

/**
 * Guards a route. A visitor who arrives signed out is sent to sign in, and then back here. One who
 * signs out, or whose sign-in fails, sees `signedOut`: a redirect would undo the first and loop on the second.
 */
export function RequireAuth({ children, loading, signedOut, signInOptions }: RequireAuthProps): ReactNode {
  const { user, isLoading, error, signIn } = useAuth()
  const [staying, setStaying] = useState(false)
  const decided = useRef(false)
  // The provider keeps the failure, as `error`.
  const start = () => signIn(signInOptions).catch(() => {})

  useEffect(() => {
    if (user || error) setStaying(true)
    if (isLoading || decided.current) return
    decided.current = true
    if (user || error) return
    // The Back button may bring this page out of the cache, still waiting to leave.
    addEventListener('pageshow', ({ persisted }) => persisted && setStaying(true))
    start()
  })

  if (user) return children
  if (!staying && !error) return loading
  if (signedOut !== undefined) return signedOut
  return (
    <>
      {error && <p role="alert">{error.message}</p>}
      <button type="button" onClick={start}>
        Sign in
      </button>
    </>
  )
}
