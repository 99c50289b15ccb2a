import { createClient } from '@grantline/browser'

// Tests drive the client themselves, except in a popup, which has to finish alone.
const auth = createClient(window.options)
Object.assign(window, { auth, createClient, changes: [] })
auth.onChange((user) => window.changes.push(user?.email ?? null))
if (window.opener) auth.handleCallback()
