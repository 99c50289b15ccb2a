import { BadgeCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { api } from '../../api/client.ts'
import { useTenant, useTenantPath } from '../../api/tenant.ts'
import { Avatar } from '../../ui/avatar.tsx'
import { Badge, Chips } from '../../ui/badge.tsx'
import { PagedTable } from '../../ui/paged-table.tsx'
import { type Column, TwoLines } from '../../ui/table.tsx'
import { RelativeTime } from '../../ui/time.tsx'
import { nameOf, USERS, type User } from './user.ts'
import { UserStatus } from './user-status.tsx'

export type UserFilters = { search?: string; role?: string }

function Person({ user }: { user: User }) {
  const name = nameOf(user)
  const title = name ?? user.email
  return <TwoLines lead={<Avatar name={title} />} title={title} detail={name && user.email} />
}

const VERIFIED = (
  <Badge>
    <BadgeCheck />
    Verified
  </Badge>
)

const COLUMNS: Column<User>[] = [
  { header: 'User', cell: (user) => <Person user={user} /> },
  { header: 'Roles', secondary: true, cell: ({ roles }) => <Chips values={roles} max={2} /> },
  {
    header: 'E-mail',
    fit: true,
    secondary: true,
    cell: ({ emailVerified }) => (emailVerified ? VERIFIED : <Badge tone="warning">Unverified</Badge>),
  },
  { header: 'Status', fit: true, cell: (user) => <UserStatus user={user} /> },
  {
    header: 'Last sign-in',
    fit: true,
    secondary: true,
    cell: ({ lastSignInAt }) => lastSignInAt && <RelativeTime time={lastSignInAt} />,
  },
  { header: 'Created', fit: true, secondary: true, cell: (user) => <RelativeTime time={user.createdAt} /> },
]

export function UserTable({ filters, empty }: { filters: UserFilters; empty: ReactNode }) {
  const path = { slug: useTenant().slug }
  const to = useTenantPath()
  return (
    <PagedTable
      label="Users"
      queryKey={['users', filters]}
      fetchPage={(paging) => api.GET(USERS, { params: { path, query: { ...filters, ...paging } } })}
      columns={COLUMNS}
      rowKey={({ id }) => id}
      rowLink={({ id }) => to('users', id)}
      empty={empty}
    />
  )
}
