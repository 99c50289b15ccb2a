/** The tenant whose users are the platform's own accounts, and the client that they sign in through. */
export const BUILT_IN_SLUG = 'grantline'
export const CONSOLE_CLIENT_ID = 'console'

export const SLUG_PATTERN = '^[a-z0-9][a-z0-9-]{0,61}[a-z0-9]$'

/** Paths under an issuer. */
export const PATHS = {
  authorize: '/connect/authorize',
  token: '/connect/token',
  userinfo: '/connect/userinfo',
  introspect: '/connect/introspect',
  revoke: '/connect/revoke',
  endSession: '/connect/endsession',
  device: '/connect/device',
  par: '/connect/par',
  register: '/connect/register',
  devicePage: '/device',
  revocations: '/connect/revocations',
  keys: '/.well-known/jwks.json',
  signIn: '/sign-in',
  signOut: '/sign-out',
  account: '/account',
  link: '/link',
  invitation: '/invitation',
  logo: '/logo',
  providers: '/providers',
} as const

export function tenantPath(slug: string): string {
  return `/t/${slug}`
}

export function issuerOf(publicUrl: string, slug: string): string {
  return publicUrl + tenantPath(slug)
}

/** The slug that an issuer of this platform names. */
export function slugOf(publicUrl: string, issuer: string): string | undefined {
  const prefix = issuerOf(publicUrl, '')
  return issuer.startsWith(prefix) ? issuer.slice(prefix.length) : undefined
}

export function managementAudience(publicUrl: string): string {
  return `${publicUrl}/v1`
}

export function errorUri(publicUrl: string, id: string): string {
  return `${publicUrl}/errors/${id}`
}

export function billingPageOf(publicUrl: string, slug: string): string {
  return `${publicUrl}/console/t/${slug}/billing`
}

export function webhooksPageOf(publicUrl: string, slug: string): string {
  return `${publicUrl}/console/t/${slug}/webhooks`
}
