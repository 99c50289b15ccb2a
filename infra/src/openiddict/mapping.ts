import { checkedApplication } from '@grantline/platform/contracts/application-rules'
import { EXCHANGE_GRANT, type GrantType, NewApplication } from '@grantline/platform/contracts/applications'
import type { Verdict } from '@grantline/platform/contracts/errors/refusal'
import { FORMATS } from '@grantline/platform/contracts/formats'
import { NewScope, reservedNameFault } from '@grantline/platform/contracts/scopes'
import { withoutUnset } from '@grantline/platform/lib/objects'
import { readSecretHash } from '@grantline/platform/lib/secret-formats'
import { faultsOf, schemaFaults } from '../faults.ts'
import { mapLifetimes } from './lifetimes.ts'
import { mapPermissions, mapRequirements } from './permissions.ts'
import { type Row, RowFault } from './rows.ts'

/** What to create for a row, and what of the row is lost on the way. */
export interface Mapped<Body> {
  body: Body
  lost: string[]
}

function requireNone(verdicts: Verdict[]): void {
  const faults = verdicts.flatMap((verdict) => verdict || [])
  if (faults.length > 0)
    throw new RowFault(`${faults.map(({ path, message }) => `${path} ${message}`).join('; ')}.`)
}

function usable(row: Row, field: string, format: 'redirect-uri' | 'absolute-uri', lost: string[]): string[] {
  return row.list(field).filter((uri) => {
    const fault = FORMATS[format](uri)
    if (fault) lost.push(`${uri} is left out of ${field}: it ${fault}`)
    return !fault
  })
}

export function mapScope(row: Row): Mapped<NewScope> {
  const lost = row.unmapped('DisplayNames', 'Descriptions', 'Properties')
  const body = withoutUnset({
    name: row.text('Name'),
    displayName: row.text('DisplayName'),
    description: row.text('Description'),
    resources: usable(row, 'Resources', 'absolute-uri', lost),
  }) as NewScope
  requireNone(schemaFaults(NewScope, body))
  requireNone([reservedNameFault(body.name)])
  return { body, lost }
}

function keySetOf(row: Row) {
  const { keys, Keys } = row.object('JsonWebKeySet')
  const given = keys ?? Keys
  if (!Array.isArray(given) || given.length === 0) return undefined
  // .NET writes the members that a key does not have as null, or as an empty list.
  const isSet = ([, value]: [string, unknown]) => value !== null && String(value) !== ''
  return { keys: given.map((key) => Object.fromEntries(Object.entries(key ?? {}).filter(isSet))) }
}

/** Takes out what OpenIddict would store but never honour, or we cannot, so that the rest can come. */
function dropUnworkable({ body, lost }: Mapped<NewApplication>): void {
  const { permissions } = body
  const drop = (grantType: GrantType, because: string) => {
    if (!permissions.grantTypes.includes(grantType)) return
    permissions.grantTypes = permissions.grantTypes.filter((other) => other !== grantType)
    lost.push(`the permission gt:${grantType} is left out, since ${because}`)
  }
  if (!body.redirectUris?.length) drop('authorization_code', 'it has no usable redirect URI')
  if (!body.resources?.length) drop(EXCHANGE_GRANT, 'it needs the resources whose tokens it exchanges')
  const introspects = permissions.endpoints?.includes('introspection')
  if (body.clientType !== 'public') {
    if (introspects && !body.resources?.length)
      lost.push('it can introspect only its own tokens, until its resources name the API that it serves')
    return
  }
  drop('client_credentials', 'it is public')
  if (introspects) lost.push('the permission ept:introspection is left out, since it is public')
  permissions.endpoints &&= permissions.endpoints.filter((endpoint) => endpoint !== 'introspection')
  if (permissions.grantTypes.includes('authorization_code') && !body.requirements?.pkce)
    lost.push('it has to use PKCE from now on, as every public application does')
}

/** `audiences` are the scopes' resources. In OpenIddict, an API is the application whose client id is one. */
export function mapApplication(row: Row, publicUrl: string, audiences: Set<string>): Mapped<NewApplication> {
  const lost = row.unmapped('DisplayNames', 'Properties')
  const clientId = row.text('ClientId')
  if (!clientId) throw new RowFault('It has no ClientId.')
  const hash = row.text('ClientSecret')
  const jwks = keySetOf(row)
  const type = row.word('ClientType') ?? row.word('Type') ?? (hash || jwks ? 'confidential' : 'public')
  const isPublic = type === 'public'
  const read = !isPublic && hash ? readSecretHash(hash) : undefined
  if (typeof read === 'string') throw new RowFault(`ClientSecret ${read}.`)
  if (isPublic && hash) lost.push('its secret is left out, since it is public')
  const body = withoutUnset({
    clientId,
    clientSecretHash: isPublic ? undefined : hash,
    displayName: row.text('DisplayName') ?? clientId,
    clientType: type === 'hybrid' ? 'confidential' : type,
    applicationType: row.word('ApplicationType'),
    consentType: row.word('ConsentType'),
    redirectUris: usable(row, 'RedirectUris', 'redirect-uri', lost),
    postLogoutRedirectUris: usable(row, 'PostLogoutRedirectUris', 'redirect-uri', lost),
    permissions: withoutUnset(mapPermissions(row.list('Permissions'), lost)),
    requirements: {
      ...mapRequirements(row.list('Requirements'), lost),
      ...(!isPublic && !hash && jwks && { privateKeyJwt: true }),
    },
    lifetimes: mapLifetimes(row.object('Settings'), lost),
    resources: !isPublic && audiences.has(clientId) ? [clientId] : [],
    jwks,
  }) as NewApplication
  dropUnworkable({ body, lost })
  requireNone(schemaFaults(NewApplication, body))
  requireNone(faultsOf(() => checkedApplication(body, publicUrl)))
  return { body, lost }
}
