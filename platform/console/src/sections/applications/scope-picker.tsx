import { useAll } from '../../api/named.ts'
import { useCan } from '../../api/tenant.ts'
import { CheckboxGroup } from '../../ui/choices.tsx'
import type { Bound } from '../../ui/draft.ts'
import type { Option } from '../../ui/field.tsx'
import { Loaded } from '../../ui/states.tsx'
import { BUILT_IN_SCOPES } from '../scopes/built-in.ts'
import type { Application } from './application.ts'
import { actsAsItself, signsDevicesIn, signsUsersIn } from './grants.ts'

// `openid` needs no permission, and `offline_access` comes with the refresh grant.
const { openid: _always, offline_access: _withRefresh, ...USER_SCOPES } = BUILT_IN_SCOPES

const MANAGEMENT_SCOPES = {
  'grantline:read': 'Reads this tenant through the management API',
  'grantline:manage': 'Also changes it',
  'grantline:own': 'Also members, billing and deletion',
}

interface ScopePickerProps extends Bound<string[]> {
  application: Pick<Application, 'permissions'>
  /** Names only. */
  brief?: boolean
}

/** The scopes that an application with these grant types could be permitted. */
export function ScopePicker({ application, brief, ...bound }: ScopePickerProps) {
  const owner = useCan('own')
  const option = ([value, description]: readonly [string, string?]): Option<string> => ({
    value,
    label: value,
    description: brief ? undefined : description,
    disabled: value === 'grantline:own' && !owner,
  })
  return (
    <Loaded query={useAll('scopes')}>
      {(scopes) => {
        const offered = new Map<string, string | undefined>([
          ...Object.entries(signsUsersIn(application) || signsDevicesIn(application) ? USER_SCOPES : {}),
          ...scopes.map(({ name, displayName }) => [name, displayName] as const),
          ...Object.entries(actsAsItself(application) ? MANAGEMENT_SCOPES : {}),
        ])
        for (const name of [...(application.permissions.scopes ?? []), ...bound.value]) {
          if (!offered.has(name))
            offered.set(name, name in BUILT_IN_SCOPES ? undefined : 'Not a scope that it can use now')
        }
        if (offered.size === 0) return null
        return (
          <CheckboxGroup
            label="Scopes that it may ask for"
            layout="columns"
            options={[...offered].map(option)}
            {...bound}
            name="permissions.scopes"
          />
        )
      }}
    </Loaded>
  )
}
