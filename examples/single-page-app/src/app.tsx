import { useAuth } from '@grantline/browser/react'
import { useState } from 'react'
import { Dashboard } from './dashboard.tsx'
import { Welcome } from './welcome.tsx'

export function App() {
  const { user, isLoading, error, signOut } = useAuth()
  const [failure, setFailure] = useState<Error>()
  const problem = failure ?? error

  async function attempt(action: () => Promise<unknown>) {
    setFailure(undefined)
    await action().catch(setFailure)
  }

  return (
    <>
      <header>
        <img src="/icon.svg" alt="" width="32" height="32" />
        <strong>Orders</strong>
        <span className="badge">Grantline demo</span>
        {user && (
          <button type="button" className="sign-out" onClick={() => attempt(signOut)}>
            Sign out
          </button>
        )}
      </header>
      <main>
        {problem && (
          <p className="alert bad" role="alert">
            {problem.message}
          </p>
        )}
        {isLoading && <output className="welcome note">Loading…</output>}
        {!isLoading &&
          (user ? <Dashboard key={user.sub} attempt={attempt} /> : <Welcome attempt={attempt} />)}
      </main>
    </>
  )
}
