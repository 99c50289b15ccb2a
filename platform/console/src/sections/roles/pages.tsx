import { ShieldCheck } from 'lucide-react'
import { Link } from 'react-router'
import { useAll } from '../../api/named.ts'
import { useTenantPath } from '../../api/tenant.ts'
import { namedPages } from '../../named/pages.tsx'
import { Chips } from '../../ui/badge.tsx'
import { Callout } from '../../ui/callout.tsx'
import { Card } from '../../ui/card.tsx'
import { CheckboxGroup } from '../../ui/choices.tsx'
import type { Bound } from '../../ui/draft.ts'
import { TextArea } from '../../ui/field.tsx'
import { Loaded } from '../../ui/states.tsx'
import { TwoLines } from '../../ui/table.tsx'
import { RelativeTime } from '../../ui/time.tsx'
import { UserTable } from '../users/user-table.tsx'

function ScopeChoice({ onChange, ...bound }: Bound<string[]>) {
  const to = useTenantPath()
  return (
    <Loaded query={useAll('scopes')}>
      {(scopes) =>
        scopes.length === 0 ? (
          <Callout>
            This tenant has no <Link to={to('scopes')}>scopes</Link> of its own yet. A role can do without:
            the roles scope puts its name in tokens.
          </Callout>
        ) : (
          <CheckboxGroup
            label="Scopes"
            hint="Only a restricted scope needs a role. Any user can be granted the others."
            layout="columns"
            options={scopes.map(({ name, restricted }) => ({
              value: name,
              label: name,
              description: restricted ? 'Restricted' : 'Open to any user',
            }))}
            onChange={(chosen) => onChange(chosen.toSorted())}
            {...bound}
          />
        )
      }
    </Loaded>
  )
}

export const { ListPage, DetailsPage } = namedPages({
  collection: 'roles',
  noun: 'role',
  description: 'Named sets of scopes. A user gets a restricted scope only through a role.',
  icon: ShieldCheck,
  columns: [
    { header: 'Role', cell: ({ name, description }) => <TwoLines title={name} detail={description} /> },
    { header: 'Scopes', secondary: true, cell: ({ scopes }) => <Chips values={scopes} max={2} /> },
    { header: 'Created', fit: true, cell: ({ createdAt }) => <RelativeTime time={createdAt} /> },
  ],
  empty: {
    title: 'No roles yet',
    hint: (
      <>
        Add one for each kind of user who may do more than the rest, such as <code>support</code>. Then give
        it to them on their page.
      </>
    ),
  },
  name: { placeholder: 'support', hint: 'What tokens carry in their roles claim.' },
  values: ({ description = '', scopes = [] }) => ({ description, scopes: scopes.toSorted() }),
  Fields: ({ draft }) => (
    <>
      <TextArea label="Description" optional rows={2} {...draft.bind('description')} />
      <ScopeChoice {...draft.bind('scopes')} />
    </>
  ),
  note: 'Tokens follow a change at their next refresh.',
  consequences: [
    'Every user who holds it loses it. A new role of the same name starts with nobody.',
    'Their tokens lose its restricted scopes at the next refresh, unless another role gives them.',
  ],
  belowDetails: ({ name }) => (
    <Card flush title="Users with this role">
      <UserTable
        filters={{ role: name }}
        empty={<p className="card-row muted">Nobody yet. Give it to a user on their page.</p>}
      />
    </Card>
  ),
})
