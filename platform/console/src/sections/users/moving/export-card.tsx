import { Download } from 'lucide-react'
import { api, type Schemas } from '../../../api/client.ts'
import { useCan, useTenant } from '../../../api/tenant.ts'
import { Card } from '../../../ui/card.tsx'
import { Checkbox, RadioGroup } from '../../../ui/choices.tsx'
import { useDraft } from '../../../ui/draft.ts'
import { Form, FormError, SubmitButton } from '../../../ui/form.tsx'
import { saveFile } from '../../../ui/save-file.ts'

type Format = NonNullable<Schemas['UserExport']['format']>

const FORMATS = [
  { value: 'jsonl', label: 'JSON Lines', description: 'One user a line.' },
  { value: 'csv', label: 'CSV', description: 'For a spreadsheet.' },
] as const

async function download(slug: string, format: Format, withSecrets: boolean): Promise<void> {
  const path = { slug }
  const { data } = withSecrets
    ? await api.POST('/v1/tenants/{slug}/exports/users-with-secrets', {
        params: { path },
        body: { format },
        parseAs: 'blob',
      })
    : await api.GET('/v1/tenants/{slug}/exports/users', {
        params: { path, query: { format } },
        parseAs: 'blob',
      })
  saveFile(data, `${slug}-users.${format}`)
}

export function ExportCard() {
  const { slug } = useTenant()
  const isOwner = useCan('own')
  const draft = useDraft({ format: 'jsonl' as Format, withSecrets: false })
  return (
    <Card
      title="Export"
      description="A file that an import reads back. Passkeys, recovery codes, sessions, consents and tokens cannot move."
    >
      <Form className="stack" onSubmit={() => download(slug, draft.values.format, draft.values.withSecrets)}>
        <RadioGroup label="Format" options={FORMATS} {...draft.bind('format')} />
        {isOwner && (
          <Checkbox
            label="With secrets"
            hint="Password hashes, authenticator seeds and upstream identities, so that users can sign in elsewhere. This goes into the event log."
            {...draft.bind('withSecrets')}
          />
        )}
        <FormError />
        <div className="row">
          <SubmitButton icon={Download}>Download</SubmitButton>
        </div>
      </Form>
    </Card>
  )
}
