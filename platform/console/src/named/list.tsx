import { Plus } from 'lucide-react'
import { useState } from 'react'
import { atFields } from '../api/error.ts'
import { type Collection, useCollection } from '../api/named.ts'
import { useTenantPath } from '../api/tenant.ts'
import { Card } from '../ui/card.tsx'
import { DialogButton, FormDialog } from '../ui/dialog.tsx'
import { useDraft } from '../ui/draft.ts'
import { TextField } from '../ui/field.tsx'
import { PageHeader } from '../ui/page-header.tsx'
import { PagedTable } from '../ui/paged-table.tsx'
import { EmptyState } from '../ui/states.tsx'
import { capitalised, type Entity } from './entity.ts'

function NewDialog<Name extends Collection, Values extends object>(props: {
  entity: Entity<Name, Values>
  onClose: () => void
}) {
  const { collection, noun, name: about, values, Fields } = props.entity
  const { create } = useCollection(collection)
  const [name, setName] = useState('')
  const draft = useDraft(values({}))
  const nameTaken = atFields({ already_exists: { path: 'name', message: `is that of another ${noun}` } })
  return (
    <FormDialog
      title={`New ${noun}`}
      submitLabel={`Create ${noun}`}
      done={`${capitalised(noun)} created`}
      onSubmit={() => create({ ...draft.edits, name }).catch(nameTaken)}
      onClose={props.onClose}
    >
      <TextField
        name="name"
        label="Name"
        mono
        required
        placeholder={about.placeholder}
        hint={`${about.hint} It cannot be changed later.`}
        value={name}
        onChange={setName}
      />
      <Fields draft={draft} />
    </FormDialog>
  )
}

export function NamedList<Name extends Collection, Values extends object>({
  entity,
}: {
  entity: Entity<Name, Values>
}) {
  const { collection, noun, description, icon, columns, empty, belowList } = entity
  const title = capitalised(collection)
  const to = useTenantPath()
  const { page } = useCollection(collection)
  const add = (
    <DialogButton label={`New ${noun}`} variant="primary" icon={Plus}>
      {(close) => <NewDialog entity={entity} onClose={close} />}
    </DialogButton>
  )
  return (
    <>
      <PageHeader title={title} description={description} actions={add} />
      <Card flush>
        <PagedTable
          label={title}
          queryKey={[collection]}
          fetchPage={page}
          columns={columns}
          rowKey={({ name }) => name}
          rowLink={({ name }) => to(collection, name)}
          empty={
            <EmptyState icon={icon} title={empty.title}>
              {empty.hint}
            </EmptyState>
          }
        />
      </Card>
      {belowList}
    </>
  )
}
