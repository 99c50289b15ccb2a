/** A full address stays as it was written, since Grantline compares it to the letter. */
export const absolute = (address: string) => (address[0] === '/' ? location.origin + address : address)

/** The path on this origin that `address` names, or `/`. What comes out is safe to navigate to. */
export function localPath(address: string): string {
  try {
    const { href } = new URL(address, location.href)
    const path = href.slice(location.origin.length)
    // `/.//example.com` is on this origin, and yet its path, used alone, is not.
    if (href.startsWith(`${location.origin}/`) && path[1] !== '/') return path
  } catch {}
  return '/'
}

export function withQuery(endpoint: string, parameters: Record<string, string | number | undefined>): string {
  const url = new URL(endpoint)
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) url.searchParams.set(name, `${value}`)
  }
  return url.href
}

/** Takes the authorization response out of the address bar, if this is the redirect page and has one. */
export function takeResponse(redirectUri: string): string | undefined {
  const url = new URL(location.href)
  const { search, searchParams } = url
  const isResponse = searchParams.has('state') && (searchParams.has('code') || searchParams.has('error'))
  const samePath = (other: URL) => other.pathname.replace(/\/$/, '') === url.pathname.replace(/\/$/, '')
  // Static hosts add or drop a trailing slash.
  if (!isResponse || !samePath(new URL(redirectUri, url))) return undefined
  for (const name of ['code', 'state', 'iss', 'error', 'error_description', 'error_uri']) {
    searchParams.delete(name)
  }
  history.replaceState(history.state, '', url)
  return search
}
