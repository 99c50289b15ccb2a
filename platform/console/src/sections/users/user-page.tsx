import { Outlet, useParams } from 'react-router'
import { api, type Tagged } from '../../api/client.ts'
import { useRead } from '../../api/queries.ts'
import { useTenant, useTenantPath } from '../../api/tenant.ts'
import { LinkButton } from '../../ui/button.tsx'
import { Callout } from '../../ui/callout.tsx'
import { Copyable } from '../../ui/copy.tsx'
import { LoadedPage } from '../../ui/loaded-page.tsx'
import { PageHeader } from '../../ui/page-header.tsx'
import { TabLinks } from '../../ui/tabs.tsx'
import { RelativeTime } from '../../ui/time.tsx'
import { nameOf, USER, type User } from './user.ts'
import { UserStatus } from './user-status.tsx'

const LISTS = { authorizations: 'Authorizations', tokens: 'Tokens', events: 'Events' }

function UserFrame({ user }: { user: Tagged<User> }) {
  const to = useTenantPath()
  const filter = `?${new URLSearchParams({ subject: user.id })}`
  return (
    <>
      <PageHeader
        title={nameOf(user) ?? user.email}
        back={{ to: to('users'), label: 'Users' }}
        badges={<UserStatus user={user} />}
        description={
          <div className="row">
            <Copyable label="user ID" value={user.id} />
            <small>
              Created <RelativeTime time={user.createdAt} />
            </small>
            {user.lastSignInAt && (
              <small>
                Last signed in <RelativeTime time={user.lastSignInAt} />
              </small>
            )}
          </div>
        }
        actions={Object.entries(LISTS).map(([list, label]) => (
          <LinkButton key={list} to={to(list) + filter} aria-label={`${label} of this user`}>
            {label}
          </LinkButton>
        ))}
      />
      {user.awaitsVerification && (
        <Callout tone="warning" title="This user cannot sign in yet">
          They registered, and have not verified their address. Unless they do, or you mark it as verified,
          the account is deleted 14 days after it was created.
        </Callout>
      )}
      <TabLinks
        label="User"
        tabs={[
          { label: 'Profile', to: to('users', user.id) },
          { label: 'Security', to: to('users', user.id, 'security') },
          { label: 'Roles and claims', to: to('users', user.id, 'access') },
        ]}
      />
      <Outlet context={user} />
    </>
  )
}

export function UserPage() {
  const { slug } = useTenant()
  const { id = '' } = useParams()
  const user = useRead(['users', id], () => api.GET(USER, { params: { path: { slug, id } } }))
  return (
    <LoadedPage title="User" query={user}>
      {(found) => <UserFrame key={id} user={found} />}
    </LoadedPage>
  )
}
