import type { Settings } from '../../contracts/settings.ts'
import { html } from './html.ts'
import type { Page } from './layout.ts'

const signUp = (
  publicUrl: string,
) => html`<p>It gets an issuer of its own, and a client for the management API.</p>
<pre tabindex="0">curl ${publicUrl}/v1/signup \\
  -H 'content-type: application/json' -d '{
  "tenant": { "slug": "acme", "name": "Acme" },
  "owner": { "email": "you@example.com", "password": "a long passphrase" }
}'</pre>`

export function homePage({ publicUrl, signup }: Settings): Page {
  return {
    title: 'Welcome',
    wide: true,
    content: html`<h1>Grantline is running</h1>
<p class="lead">OAuth 2.0 and OpenID Connect, with an issuer for every tenant.</p>
<h2><span class="step">1</span>Sign up a tenant</h2>
${signup === 'open' ? signUp(publicUrl) : html`<p>Sign-up is closed here. Ask the operator for a tenant.</p>`}
<h2><span class="step">2</span>Get a token</h2>
<p>Put in that client’s id and secret. The token lets you add applications, scopes and users.</p>
<pre tabindex="0">curl ${publicUrl}/t/acme/connect/token -u CLIENT_ID:CLIENT_SECRET \\
  -d grant_type=client_credentials -d scope=grantline:manage</pre>
<nav class="tiles" aria-label="Reference">
<a href="/openapi.json"><b>OpenAPI document</b><small>Every route, with its schema</small></a>
<a href="/errors"><b>Errors</b><small>Every refusal, with its fix</small></a>
</nav>`,
  }
}
