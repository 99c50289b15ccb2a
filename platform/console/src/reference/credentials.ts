/** Held in React's state and nowhere else, so they go with the page. */
export const NO_CREDENTIALS = { slug: '', clientId: '', clientSecret: '', token: '' }
export type Credentials = typeof NO_CREDENTIALS

/** With credentials, the browser would add the reader's own sessions, and open its password box at a 401. */
export const AS_A_PROGRAM = { credentials: 'omit', cache: 'no-store', redirect: 'error' } as const

/** RFC 6749 §2.3.1 */
export const basicOf = ({ clientId, clientSecret }: Credentials) =>
  `Basic ${btoa([clientId, clientSecret].map(encodeURIComponent).join(':'))}`

export async function fetchToken(credentials: Credentials, scope: string): Promise<string> {
  const response = await fetch(`/t/${encodeURIComponent(credentials.slug)}/connect/token`, {
    ...AS_A_PROGRAM,
    method: 'POST',
    headers: { authorization: basicOf(credentials) },
    body: new URLSearchParams({ grant_type: 'client_credentials', scope }),
  })
  const body = await response.json().catch(() => ({}))
  if (!response.ok)
    throw new Error(body.error_description ?? body.detail ?? `The server answered ${response.status}.`)
  return body.access_token
}
