import Type, { type Static } from 'typebox'
import type { Verdict } from './errors/refusal.ts'
import { ScopeName } from './scopes.ts'
import {
  ActiveStatus,
  Choice,
  Closed,
  Formatted,
  Name,
  Optional,
  PatchOf,
  SetOf,
  Timestamps,
} from './shapes.ts'

const identity = {
  name: Formatted('slug', 63, { description: 'Part of the redirect URI. It never changes.' }),
  type: Choice(['oidc', 'google', 'microsoft', 'github'], { description: 'It never changes.' }),
}

const shown = {
  displayName: Optional(Name),
  issuer: Optional(
    Formatted('endpoint-url', 2000, {
      description: 'Required for `oidc`. For `github`, the address of a GitHub Enterprise Server.',
    }),
  ),
  directory: Optional(
    Formatted('directory', 36, {
      description: 'For `microsoft`: a directory’s id, `organizations`, or `common`, the default.',
    }),
  ),
  clientId: Formatted('client-id', 500),
  scopes: Optional(SetOf(ScopeName, 20, { description: 'Asked for beside those that signing in needs.' })),
  registration: Optional(
    Choice(['open', 'closed'], {
      description: 'Whether signing in may create an account. Left out, the tenant’s setting decides.',
    }),
  ),
  status: Optional(ActiveStatus),
}

const clientSecret = Formatted('client-secret', 2000, { description: 'Stored encrypted, and never shown.' })

export const ProviderFields = Closed(shown)
export type ProviderFields = Static<typeof ProviderFields>

export const NewProvider = Closed({ ...identity, ...shown, clientSecret }, { title: 'NewProvider' })
export type NewProvider = Static<typeof NewProvider>

export const ProviderPatch = PatchOf(Closed({ ...shown, clientSecret }), 'ProviderPatch')

export const Provider = Type.Object(
  {
    ...identity,
    ...shown,
    displayName: Type.String(),
    status: ActiveStatus,
    secretFingerprint: Type.String({
      description: 'The first 8 hex digits of the SHA-256 of the client id, a space and the secret.',
    }),
    redirectUri: Type.String({ description: 'Register it with the provider.' }),
    ...Timestamps,
  },
  { title: 'Provider' },
)

const PRESET_NAMES = { oidc: undefined, google: 'Google', microsoft: 'Microsoft', github: 'GitHub' }

export function providerDefaults({ name, type }: Pick<NewProvider, 'name' | 'type'>) {
  return { displayName: PRESET_NAMES[type] ?? name, scopes: [], status: 'active' as const }
}

export function providerFaults(type: NewProvider['type'], { issuer, directory }: ProviderFields): Verdict[] {
  const leftOut = `must be left out for the type ${type}`
  return [
    type === 'oidc' && !issuer && { path: 'issuer', message: 'is required for the type oidc' },
    type !== 'microsoft' && directory !== undefined && { path: 'directory', message: leftOut },
    (type === 'google' || type === 'microsoft') &&
      issuer !== undefined && { path: 'issuer', message: leftOut },
    /\?|\/\.well-known\//.test(issuer ?? '') && {
      path: 'issuer',
      message: 'must be the issuer itself, with no query and no /.well-known/ part',
    },
  ]
}
