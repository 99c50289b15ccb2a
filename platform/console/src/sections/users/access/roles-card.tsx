import { useAll } from '../../../api/named.ts'
import { useTenantPath } from '../../../api/tenant.ts'
import { LinkButton } from '../../../ui/button.tsx'
import { Card } from '../../../ui/card.tsx'
import { CheckboxGroup } from '../../../ui/choices.tsx'
import { useDraft } from '../../../ui/draft.ts'
import { FormCard } from '../../../ui/form-card.tsx'
import { Loaded } from '../../../ui/states.tsx'
import { useUser } from '../user.ts'

export function RolesCard() {
  const { user, patch } = useUser()
  const to = useTenantPath()
  const all = useAll('roles')
  const draft = useDraft({ roles: user.roles.toSorted() })
  if (all.data?.length === 0) {
    return (
      <Card
        title="Roles"
        description="This tenant has none yet. A role gives its users restricted scopes."
        actions={<LinkButton to={to('roles')}>Go to roles</LinkButton>}
      />
    )
  }
  return (
    <FormCard
      title="Roles"
      description="Tokens follow a change at their next refresh."
      draft={draft}
      onSubmit={() => patch(draft.edits)}
    >
      <Loaded query={all}>
        {(roles) => (
          <CheckboxGroup
            label="Roles that they hold"
            layout="columns"
            options={roles.map(({ name, description }) => ({ value: name, label: name, description }))}
            {...draft.bind('roles')}
            onChange={(chosen) => draft.set({ roles: chosen.toSorted() })}
          />
        )}
      </Loaded>
    </FormCard>
  )
}
