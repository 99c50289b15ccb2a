import { Plus } from 'lucide-react'
import { useState } from 'react'
import { useNavigate } from 'react-router'
import { api, bodyOf, type Schemas } from '../../api/client.ts'
import { useTenant, useTenantPath } from '../../api/tenant.ts'
import { Checkbox, RadioGroup } from '../../ui/choices.tsx'
import { DialogButton, FormDialog } from '../../ui/dialog.tsx'
import { useDraft } from '../../ui/draft.ts'
import { TextField } from '../../ui/field.tsx'
import { SecretDialog } from '../../ui/secret.tsx'
import { KINDS, type Kind } from './kinds.ts'
import { ScopePicker } from './scope-picker.tsx'

type Created = Schemas['ApplicationWithSecret']

const OPTIONS = Object.entries(KINDS).map(([value, { label, description, icon }]) => ({
  value: value as Kind,
  label,
  description,
  icon,
}))

const originOf = (uri: string) => /^https?:\/\/[^/?#@]+/.exec(uri)?.[0]

function NewApplicationDialog({
  onCreated,
  onClose,
}: {
  onCreated: (created: Created) => unknown
  onClose: () => void
}) {
  const { slug } = useTenant()
  const basics = useDraft({ kind: 'spa' as Kind, displayName: '' })
  const { kind, displayName } = basics.values
  const { preset, redirectUri: suggested } = KINDS[kind]
  const draft = useDraft(
    {
      redirectUri: suggested ?? '',
      resource: '',
      scopes: preset.permissions.scopes ?? [],
      own: true,
    },
    { areSuggestions: true },
  )

  function body(): Schemas['NewApplication'] {
    const { resource, scopes, own } = draft.values
    if (kind === 'api') return { ...preset, displayName, resources: [resource.trim()] }
    const client = { ...preset, displayName, permissions: { ...preset.permissions, scopes } }
    if (!suggested) return client
    const redirectUri = draft.values.redirectUri.trim()
    const home = kind !== 'native' && originOf(redirectUri)
    return {
      ...client,
      consentType: own ? 'implicit' : 'explicit',
      redirectUris: [redirectUri],
      postLogoutRedirectUris: home ? [`${home}/`] : [],
    }
  }
  function chooseKind(chosen: Kind) {
    basics.set({ kind: chosen })
    draft.reset()
  }
  return (
    <FormDialog
      wide
      title="New application"
      description="Its kind sets the permissions to start with. You can change all of them later."
      submitLabel="Create application"
      onSubmit={() =>
        bodyOf(api.POST('/v1/tenants/{slug}/applications', { params: { path: { slug } }, body: body() }))
      }
      onDone={onCreated}
      onClose={onClose}
    >
      <RadioGroup
        label="Kind"
        layout="cards"
        options={OPTIONS}
        {...basics.bind('kind')}
        onChange={chooseKind}
      />
      <div className="columns">
        <TextField
          label="Name"
          required
          placeholder={kind === 'api' ? 'Orders API' : 'Shop'}
          hint={(suggested || kind === 'device') && 'Users see it when they sign in.'}
          {...basics.bind('displayName')}
        />
        {suggested && (
          <TextField
            label="Redirect URI"
            mono
            required
            hint="Where users come back to, signed in."
            {...draft.bind('redirectUri')}
            name="redirectUris"
          />
        )}
        {kind === 'api' && (
          <TextField
            label="Resource"
            mono
            required
            placeholder="https://orders.example.com"
            hint="The API’s name in its tokens’ audience."
            {...draft.bind('resource')}
            name="resources"
          />
        )}
      </div>
      {kind !== 'api' && <ScopePicker brief application={preset} {...draft.bind('scopes')} />}
      {suggested && (
        <Checkbox
          label="This is our own app"
          hint="Users are not asked for their consent."
          {...draft.bind('own')}
        />
      )}
    </FormDialog>
  )
}

export function NewApplication() {
  const to = useTenantPath()
  const navigate = useNavigate()
  const [created, setCreated] = useState<Created>()
  const open = ({ clientId }: Created) => navigate(to('applications', clientId))
  return (
    <>
      <DialogButton label="New application" variant="primary" icon={Plus}>
        {(close) => (
          <NewApplicationDialog
            onCreated={(made) => (made.clientSecret ? setCreated(made) : open(made))}
            onClose={close}
          />
        )}
      </DialogButton>
      {created?.clientSecret && (
        <SecretDialog label="client secret" value={created.clientSecret} onClose={() => open(created)} />
      )}
    </>
  )
}
