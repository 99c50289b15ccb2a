import { settings } from './settings.ts'

// An application has no need of this file, since `signOut` revokes and `fetch` replaces a refused token.
// The demo goes around the SDK in order to show the refusal.

const PATIENCE_MS = 5000

export function revoke(token: string): Promise<Response> {
  const body = new URLSearchParams({ client_id: settings.clientId, token })
  return fetch(`${settings.issuer}/connect/revoke`, { method: 'POST', body })
}

/** Sends the token until the API stops accepting it, as someone who had stolen it would. */
export async function replayUntilRefused(token: string) {
  const start = performance.now()
  for (let accepted = 0; ; accepted++) {
    const response = await fetch(`${settings.api}/orders`, { headers: { authorization: `Bearer ${token}` } })
    const elapsedMs = Math.round(performance.now() - start)
    if (!response.ok || elapsedMs > PATIENCE_MS) return { response, accepted, elapsedMs }
  }
}
