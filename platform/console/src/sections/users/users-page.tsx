import { Users } from 'lucide-react'
import { useAll } from '../../api/named.ts'
import { useTenant } from '../../api/tenant.ts'
import { Card } from '../../ui/card.tsx'
import { NoMatches, SearchFilter, SelectFilter, useFilters } from '../../ui/filters.tsx'
import { PageHeader } from '../../ui/page-header.tsx'
import { EmptyState } from '../../ui/states.tsx'
import { NewUser } from './new-user.tsx'
import { type UserFilters, UserTable } from './user-table.tsx'

export function UsersPage() {
  const { settings } = useTenant()
  const filters = useFilters<UserFilters>('search', 'role')
  const roles = (useAll('roles').data ?? []).map(({ name }) => ({ value: name, label: name }))
  const none = (
    <EmptyState icon={Users} title="No users yet">
      {settings.registration === 'open'
        ? 'They appear here when they register, or when you add them.'
        : 'Add one to try signing in. To let people register by themselves, open registration in the settings.'}
    </EmptyState>
  )
  return (
    <>
      <PageHeader
        title="Users"
        description="The people who sign in to your applications."
        actions={<NewUser />}
      />
      <div className="row">
        <SearchFilter label="Search by name, e-mail or ID" {...filters.bind('search')} />
        {(roles.length > 0 || filters.values.role) && (
          <SelectFilter label="Role" options={roles} {...filters.bind('role')} />
        )}
      </div>
      <Card flush>
        <UserTable
          filters={filters.values}
          empty={filters.active ? <NoMatches onClear={filters.clear} /> : none}
        />
      </Card>
    </>
  )
}
