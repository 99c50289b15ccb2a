import {
  ENDPOINTS,
  type Endpoint,
  GRANT_TYPES,
  type GrantType,
} from '@grantline/platform/contracts/applications'
import { isReservedScope } from '@grantline/platform/contracts/levels'
import { ScopeName } from '@grantline/platform/contracts/scopes'
import { unique } from '@grantline/platform/lib/objects'
import { schemaFaults } from '../faults.ts'

/** Earlier releases of OpenIddict had these names. */
const RENAMED: Record<string, string> = {
  'ept:logout': 'ept:end_session',
  'ept:device': 'ept:device_authorization',
}

/** A file must not be able to hand out the management API's scopes. */
const isUsableScope = (name: string) => !isReservedScope(name) && schemaFaults(ScopeName, name).length === 0

export function mapPermissions(given: string[], lost: string[]) {
  const grantTypes: GrantType[] = []
  const endpoints: Endpoint[] = []
  const scopes: string[] = []
  for (const permission of unique(
    given.map((one) => (Object.hasOwn(RENAMED, one) ? String(RENAMED[one]) : one)),
  )) {
    const [, prefix, name = ''] = /^(\w+):(.*)$/.exec(permission) ?? []
    if (prefix === 'gt' && GRANT_TYPES.includes(name as GrantType)) grantTypes.push(name as GrantType)
    else if (prefix === 'ept' && ENDPOINTS.includes(name as Endpoint)) endpoints.push(name as Endpoint)
    else if (prefix === 'scp' && isUsableScope(name)) scopes.push(name)
    // The code grant implies its response type.
    else if (permission !== 'rst:code') lost.push(`the permission ${permission} has no counterpart`)
  }
  if (given.length === 0) lost.push('it has no permissions, so it can do nothing until it is given some')
  // With none, the server ignored endpoint permissions, and ours follow from the grant types.
  return { grantTypes, scopes, endpoints: endpoints.length > 0 ? endpoints : undefined }
}

export function mapRequirements(given: string[], lost: string[]): { pkce?: boolean; par?: boolean } {
  for (const other of given.filter((one) => one !== 'ft:pkce' && one !== 'ft:par'))
    lost.push(`the requirement ${other} has no counterpart`)
  return { ...(given.includes('ft:pkce') && { pkce: true }), ...(given.includes('ft:par') && { par: true }) }
}
