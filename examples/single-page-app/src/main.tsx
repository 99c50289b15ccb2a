import { createClient } from '@grantline/browser'
import { AuthProvider } from '@grantline/browser/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'
import { settings } from './settings.ts'

const client = createClient({
  issuer: settings.issuer,
  clientId: settings.clientId,
  redirectUri: '/callback',
  postLogoutRedirectUri: '/',
  scope: 'email orders:read',
  apiOrigins: [settings.api],
})

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <AuthProvider client={client}>
      <App />
    </AuthProvider>
  </StrictMode>,
)
