import { createClient } from '@grantline/browser'
import { AuthProvider, RequireAuth, useAuth } from '@grantline/browser/react'
import { StrictMode, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'

const { ownRouter, ...options } = window.options
window.auth = createClient(options)
window.navigations = []

function Status() {
  const { user, isLoading, error } = useAuth()
  return <h1>{isLoading ? 'Loading' : (error?.code ?? user?.email ?? 'Signed out')}</h1>
}

function Routes() {
  const [path, setPath] = useState(location.pathname)
  useEffect(() => {
    const follow = () => setPath(location.pathname)
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [])
  if (path === '/') return <p>Public</p>
  return (
    <RequireAuth>
      <p>Private {path}</p>
    </RequireAuth>
  )
}

const navigate = ownRouter ? (path) => window.navigations.push(path) : undefined

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <AuthProvider client={window.auth} navigate={navigate}>
      <Status />
      <Routes />
    </AuthProvider>
  </StrictMode>,
)
