import { Upload } from 'lucide-react'
import { useState } from 'react'
import { useNavigate } from 'react-router'
import { useChange } from '../../../api/queries.ts'
import { useTenant, useTenantPath } from '../../../api/tenant.ts'
import { Allowed } from '../../../ui/allowed.tsx'
import { Button } from '../../../ui/button.tsx'
import { Checkbox } from '../../../ui/choices.tsx'
import { DialogButton, FormDialog } from '../../../ui/dialog.tsx'
import { useDraft } from '../../../ui/draft.ts'
import { Field, TextField } from '../../../ui/field.tsx'
import { checkedIn, type UsersFile, upload } from './upload.ts'

function NewImportDialog({ isChecked, onClose }: { isChecked?: boolean; onClose: () => void }) {
  const { slug } = useTenant()
  const [navigate, to] = [useNavigate(), useTenantPath()]
  const [file, setFile] = useState<File>()
  const draft = useDraft({ dryRun: !isChecked, encoding: '', sendEvents: false })
  const { dryRun, encoding, sendEvents } = draft.values
  return (
    <FormDialog
      title="Import users"
      description="Users who exist already are left as they are, so a file can be imported again."
      submitLabel={dryRun ? 'Check file' : 'Import'}
      blocked={!file}
      onSubmit={() =>
        upload(slug, { file: file as File, encoding: encoding.trim() || undefined, sendEvents }, dryRun)
      }
      onDone={({ id }) => navigate(to('imports', id))}
      onClose={onClose}
    >
      <Field
        name="file"
        label="File"
        hint="CSV, JSON or JSON Lines, from Grantline, Auth0, Keycloak or ASP.NET Identity. At most 1 GiB."
      >
        {(control) => (
          <input type="file" {...control} onChange={({ target }) => setFile(target.files?.[0])} />
        )}
      </Field>
      <TextField
        label="Encoding"
        optional
        mono
        placeholder="iso-8859-2"
        hint="UTF-8, UTF-16 and Windows-1252 are recognised without it."
        {...draft.bind('encoding')}
      />
      <Checkbox
        label="Send events"
        hint="Records user.created for each new user, which your webhooks then get."
        {...draft.bind('sendEvents')}
      />
      <Checkbox
        label="Dry run"
        hint="Reports all that would happen, and creates nobody."
        {...draft.bind('dryRun')}
      />
    </FormDialog>
  )
}

/** Imports the file of a dry run, and asks for it again if this page no longer has it. */
export function ImportNow({ dryRunId }: { dryRunId: string }) {
  const { slug } = useTenant()
  const [navigate, to] = [useNavigate(), useTenantPath()]
  const checked = checkedIn(dryRunId)
  const send = useChange((again: UsersFile) => upload(slug, again, false), {
    onDone: ({ id }) => navigate(to('imports', id)),
  })
  if (!checked) {
    return (
      <DialogButton label="Import now" variant="primary" small>
        {(close) => <NewImportDialog isChecked onClose={close} />}
      </DialogButton>
    )
  }
  return (
    <Allowed>
      <Button variant="primary" small busy={send.isPending} onClick={() => send.mutate(checked)}>
        Import now
      </Button>
    </Allowed>
  )
}

export function NewImport() {
  return (
    <DialogButton label="Import users" variant="primary" icon={Upload}>
      {(close) => <NewImportDialog onClose={close} />}
    </DialogButton>
  )
}
