import { Tags } from 'lucide-react'
import { namedPages } from '../../named/pages.tsx'
import { Badge, Chips } from '../../ui/badge.tsx'
import { Card } from '../../ui/card.tsx'
import { Checkbox } from '../../ui/choices.tsx'
import { Facts } from '../../ui/facts.tsx'
import { TextArea, TextField } from '../../ui/field.tsx'
import { ListField } from '../../ui/list-field.tsx'
import { TwoLines } from '../../ui/table.tsx'
import { RelativeTime } from '../../ui/time.tsx'
import { BUILT_IN_SCOPES } from './built-in.ts'

export const { ListPage, DetailsPage } = namedPages({
  collection: 'scopes',
  noun: 'scope',
  description: 'What applications can ask for, and which APIs their tokens then reach.',
  icon: Tags,
  columns: [
    { header: 'Scope', cell: ({ name, displayName }) => <TwoLines title={name} detail={displayName} /> },
    { header: 'Resources', secondary: true, cell: ({ resources }) => <Chips values={resources} max={1} /> },
    {
      header: 'Granted to',
      fit: true,
      cell: ({ restricted }) =>
        restricted ? <Badge tone="accent">Roles only</Badge> : <Badge>Any user</Badge>,
    },
    {
      header: 'Created',
      fit: true,
      secondary: true,
      cell: ({ createdAt }) => <RelativeTime time={createdAt} />,
    },
  ],
  empty: {
    title: 'No scopes of your own yet',
    hint: (
      <>
        Add one for each thing that your API allows, such as <code>orders:read</code>.
      </>
    ),
  },
  belowList: (
    <Card title="Built in" description="Every tenant has these. Each is about the signed-in user.">
      <Facts items={BUILT_IN_SCOPES} />
    </Card>
  ),
  name: { placeholder: 'orders:read', hint: 'What applications ask for.' },
  values: ({ displayName = '', description = '', resources = [], restricted = false, claims = [] }) => ({
    displayName,
    description,
    resources,
    restricted,
    claims,
  }),
  Fields: ({ draft }) => (
    <>
      <TextField
        label="Display name"
        optional
        placeholder="Read your orders"
        hint="Users see this on the consent page."
        {...draft.bind('displayName')}
      />
      <TextArea label="Description" optional rows={2} {...draft.bind('description')} />
      <ListField
        label="Resources"
        item="resource"
        optional
        placeholder="https://orders.example.com"
        hint="The APIs that it is for. They become the audience of its tokens."
        {...draft.bind('resources')}
      />
      <ListField
        label="Claims"
        item="claim"
        optional
        placeholder="department"
        hint="Users’ custom claims that it releases."
        {...draft.bind('claims')}
      />
      <Checkbox label="Restricted" hint="A user gets it only through a role." {...draft.bind('restricted')} />
    </>
  ),
  consequences: [
    'No application can ask for it any more.',
    'Tokens that hold it stay valid, and lose it at their next refresh.',
  ],
})
