import type { Settings } from '../../contracts/settings.ts'
import { html } from './html.ts'
import type { Page } from './layout.ts'

export function homePage({ publicUrl, signup }: Settings): Page {
  const signUp = html`<p>A tenant gets an issuer of its own, and a client for the management API.</p>
<pre>curl ${publicUrl}/v1/signup -H 'content-type: application/json' -d '{
  "tenant": { "slug": "acme", "name": "Acme" },
  "owner": { "email": "you@example.com", "password": "a long passphrase" }
}'</pre>`
  return {
    title: 'Welcome',
    wide: true,
    content: html`<h1>Grantline is running</h1>
<p class="lead">OAuth 2.0 and OpenID Connect, with an issuer for every tenant.</p>
<h2>Sign up a tenant</h2>
${signup === 'open' ? signUp : html`<p>Sign-up is closed here. Ask the operator for a tenant.</p>`}
<h2>Reference</h2>
<p><a href="/openapi.json">OpenAPI document</a> · <a href="/errors">Errors and their fixes</a></p>`,
  }
}
