import { useAll } from '../../api/named.ts'
import { useTenant } from '../../api/tenant.ts'
import { Callout } from '../../ui/callout.tsx'
import { Checkbox, CheckboxGroup } from '../../ui/choices.tsx'
import { useDraft } from '../../ui/draft.ts'
import { FormCard } from '../../ui/form-card.tsx'
import { Loaded } from '../../ui/states.tsx'
import { BUILT_IN_SCOPES } from '../scopes/built-in.ts'
import { useTenantPatch } from './tenant-changes.ts'

// These two need no permission.
const { openid: _always, offline_access: _withRefresh, ...USER_SCOPES } = BUILT_IN_SCOPES

export function ClientRegistrationCard() {
  const { dynamic = false, metadataDocuments = false, scopes = [] } = useTenant().settings.clientRegistration
  const patch = useTenantPatch()
  const allScopes = useAll('scopes')
  const draft = useDraft({ dynamic, metadataDocuments, scopes })
  const { values } = draft
  const isOpen = values.dynamic || values.metadataDocuments
  return (
    <FormCard
      title="Self-registration"
      description="Lets applications that you have never met, such as the AI agents that call an MCP server, sign your users in. Turn a way off, and those that registered by it are refused."
      draft={draft}
      onSubmit={() => patch({ settings: { clientRegistration: draft.edits } })}
    >
      <Checkbox
        label="Dynamic registration"
        hint="An application posts its details, and gets a client ID."
        {...draft.bind('dynamic')}
      />
      <Checkbox
        label="Metadata documents"
        hint="An application’s client ID is a web address, from which Grantline reads its details."
        {...draft.bind('metadataDocuments')}
      />
      {isOpen && (
        <Callout tone="warning" title="Anyone on the internet can then register an application">
          It can call itself anything. It gets no token until one of your users signs in and agrees, on a page
          that shows where they will be sent. List only scopes that a user may give to a stranger.
        </Callout>
      )}
      {(isOpen || scopes.length > 0) && (
        <Loaded query={allScopes}>
          {(own) => (
            <CheckboxGroup
              label="Scopes that they may ask for"
              hint="Besides openid and offline_access."
              layout="columns"
              options={[
                ...new Set([...Object.keys(USER_SCOPES), ...own.map(({ name }) => name), ...scopes]),
              ].map((value) => ({ value, label: value }))}
              {...draft.bind('scopes')}
              name="settings.clientRegistration.scopes"
            />
          )}
        </Loaded>
      )}
    </FormCard>
  )
}
