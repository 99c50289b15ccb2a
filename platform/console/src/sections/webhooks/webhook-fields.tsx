import type { Schemas } from '../../api/client.ts'
import { WEBHOOK_EVENT_TYPES } from '../../generated/choices.ts'
import { Checkbox, CheckboxGroup } from '../../ui/choices.tsx'
import type { Draft } from '../../ui/draft.ts'
import { TextField } from '../../ui/field.tsx'

const OPTIONS = WEBHOOK_EVENT_TYPES.map((value) => ({ value, label: value }))

export function webhookValues({ url = '', description = '', eventTypes }: Partial<Schemas['Webhook']> = {}) {
  return { url, description, everything: eventTypes === undefined, eventTypes: eventTypes ?? [] }
}

export function WebhookFields({ draft }: { draft: Draft<ReturnType<typeof webhookValues>> }) {
  return (
    <>
      <TextField
        label="Endpoint URL"
        mono
        required
        placeholder="https://api.example.com/hooks"
        hint="A public HTTPS address, unless the operator has allowed others."
        {...draft.bind('url')}
      />
      <TextField label="Description" optional {...draft.bind('description')} />
      <Checkbox
        label="Send every event"
        hint="New types too, as they are added. Failed sign-ins are sent only if you choose them, and refusals never."
        {...draft.bind('everything')}
      />
      {!draft.values.everything && (
        <CheckboxGroup label="Events" layout="columns" options={OPTIONS} {...draft.bind('eventTypes')} />
      )}
    </>
  )
}
