import { AS_A_PROGRAM, basicOf, type Credentials } from './credentials.ts'

const LISTENING_MS = 3000

/** Swagger UI shows an answer once it is whole, and a feed never is, so this ends one after a while. */
function beginningOf({ body, status, headers }: Response): Response {
  const cut = new TransformStream({
    start: (stream) => void setTimeout(() => stream.terminate(), LISTENING_MS),
  })
  return new Response(body?.pipeThrough(cut), { status, headers })
}

/** Sends what Swagger UI has put together, with the reader's credentials in the place of its placeholders. */
export async function send(url: string, request: RequestInit, credentials: Credentials): Promise<Response> {
  const headers = new Headers(request.headers)
  const scheme = headers.get('authorization')?.split(' ')[0]
  const form = headers.get('content-type')?.endsWith('urlencoded')
    ? new URLSearchParams(String(request.body))
    : undefined
  headers.delete('authorization')
  if (scheme === 'Bearer' && credentials.token) headers.set('authorization', `Bearer ${credentials.token}`)
  // A client may name itself in the form instead, and must not authenticate in both ways.
  if (scheme === 'Basic' && credentials.clientId && !form?.get('client_id'))
    headers.set('authorization', basicOf(credentials))
  const response = await fetch(url, { method: request.method, headers, body: request.body, ...AS_A_PROGRAM })
  return response.headers.get('content-type')?.startsWith('text/event-stream')
    ? beginningOf(response)
    : response
}

/** The command names variables for the credentials, so that it can be shared. */
export const withVariables = (curl: string) =>
  curl
    .replace(/-H 'Authorization: Bearer [^']*'/i, () => '-H "Authorization: Bearer $TOKEN"')
    .replace(/-H 'Authorization: Basic [^']*'/i, () => '-u "$CLIENT_ID:$CLIENT_SECRET"')
    .replace(/\bclient_secret=[^&']+/, () => `client_secret='"$CLIENT_SECRET"'`)
