import { useAuth } from '@grantline/browser/react'
import type { Attempt } from './attempt.ts'
import { settings } from './settings.ts'

export function Welcome({ attempt }: { attempt: Attempt }) {
  const { signIn, signInWithPopup } = useAuth()
  const options = { loginHint: settings.loginHint, returnTo: '/' }
  return (
    <div className="card welcome">
      <h1>Revoke a token, and watch the API refuse it</h1>
      <p className="lead">
        This app calls an API that checks JWTs by itself, and still learns of a revocation as it happens.
      </p>
      <button type="button" className="primary" onClick={() => attempt(() => signIn(options))}>
        Sign in
      </button>
      <button type="button" onClick={() => attempt(() => signInWithPopup(options))}>
        Sign in with a popup
      </button>
      <p className="note">
        Use <b>{settings.loginHint}</b> and the password that <code>npm run demo</code> printed.
      </p>
    </div>
  )
}
