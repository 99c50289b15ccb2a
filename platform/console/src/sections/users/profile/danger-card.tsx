import { useNavigate } from 'react-router'
import { api } from '../../../api/client.ts'
import { useChange } from '../../../api/queries.ts'
import { useTenantPath } from '../../../api/tenant.ts'
import { Button } from '../../../ui/button.tsx'
import { Card, CardRow } from '../../../ui/card.tsx'
import { Checkbox } from '../../../ui/choices.tsx'
import { ConfirmButton } from '../../../ui/confirm.tsx'
import { useDraft } from '../../../ui/draft.ts'
import { ACCESS_ENDS, USER, useUser } from '../user.ts'

function Enable() {
  const { patch } = useUser()
  const { mutate, isPending } = useChange(() => patch({ status: 'active' }), { done: 'User enabled' })
  return (
    <CardRow title="Enable this user" description="They can sign in again. Tokens that ended stay ended.">
      <Button busy={isPending} onClick={() => mutate()}>
        Enable
      </Button>
    </CardRow>
  )
}

function Disable() {
  const { user, patch } = useUser()
  return (
    <CardRow
      title="Disable this user"
      description="Signs them out, and keeps them out until you enable them."
    >
      <ConfirmButton
        label="Disable"
        title={`Disable ${user.email}?`}
        description="Their profile, roles and consents stay."
        consequences={[ACCESS_ENDS, 'They cannot sign in, by any method.']}
        submitLabel="Disable user"
        done="User disabled"
        onSubmit={() => patch({ status: 'disabled' })}
      />
    </CardRow>
  )
}

export function DangerCard() {
  const { user, path, params } = useUser()
  const list = useTenantPath()('users')
  const navigate = useNavigate()
  const draft = useDraft({ erase: false })
  return (
    <Card flush title="Danger zone">
      <CardRow title="Revoke all access" description="Ends every session and token. They can sign in again.">
        <ConfirmButton
          label="Revoke all"
          title={`Revoke all access of ${user.email}?`}
          description="Their password, factors and consents stay."
          consequences={[ACCESS_ENDS, 'That includes refresh tokens with offline access.']}
          submitLabel="Revoke access"
          done="Sessions and tokens revoked"
          onSubmit={() => api.POST(`${USER}/revoke`, { params: { path } })}
        />
      </CardRow>
      {user.status === 'disabled' ? <Enable /> : <Disable />}
      <CardRow title="Delete this user" description="Removes their account for good.">
        <ConfirmButton
          label="Delete"
          title={`Delete ${user.email}?`}
          description="This cannot be undone."
          consequences={[
            ACCESS_ENDS,
            'Their profile, password, factors, connected accounts and consents are deleted.',
            'A new account with this address gets another ID, so your applications will not know it.',
          ]}
          choices={
            <Checkbox
              label="Erase them from the logs"
              hint="Clears their current e-mail addresses, IP addresses and browsers from their events and deliveries, which then name them by ID alone."
              {...draft.bind('erase')}
            />
          }
          typeToConfirm="delete"
          submitLabel="Delete user"
          done="User deleted"
          onSubmit={() => api.DELETE(USER, { params: { ...params, query: draft.values } })}
          onDone={() => navigate(list)}
        />
      </CardRow>
    </Card>
  )
}
