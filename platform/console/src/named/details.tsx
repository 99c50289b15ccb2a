import { useNavigate, useParams } from 'react-router'
import type { Tagged } from '../api/client.ts'
import { type Collection, type Named, useCollection } from '../api/named.ts'
import { useRead } from '../api/queries.ts'
import { useTenantPath } from '../api/tenant.ts'
import { ConfirmButton } from '../ui/confirm.tsx'
import { emptyAsNull, useDraft } from '../ui/draft.ts'
import { FormCard } from '../ui/form-card.tsx'
import { LoadedPage } from '../ui/loaded-page.tsx'
import { PageHeader } from '../ui/page-header.tsx'
import { capitalised, type Entity } from './entity.ts'

function Details<Name extends Collection, Values extends object>(props: {
  entity: Entity<Name, Values>
  saved: Tagged<Named<Name>>
}) {
  const { saved, entity } = props
  const { collection, noun, values, Fields, note, consequences, belowDetails } = entity
  const { update, remove } = useCollection(collection)
  const back = { to: useTenantPath()(collection), label: capitalised(collection) }
  const navigate = useNavigate()
  const draft = useDraft(values(saved))
  const deletion = (
    <ConfirmButton
      label="Delete"
      title={`Delete ${saved.name}?`}
      consequences={consequences}
      submitLabel={`Delete ${noun}`}
      done={`${capitalised(noun)} deleted`}
      onSubmit={() => remove(saved)}
      onDone={() => navigate(back.to)}
    />
  )
  return (
    <>
      <PageHeader title={saved.name} back={back} actions={deletion} />
      <FormCard
        title="Details"
        description={note}
        draft={draft}
        onSubmit={() => update(saved, emptyAsNull(draft.edits))}
      >
        <Fields draft={draft} />
      </FormCard>
      {belowDetails?.(saved)}
    </>
  )
}

export function NamedDetails<Name extends Collection, Values extends object>({
  entity,
}: {
  entity: Entity<Name, Values>
}) {
  const { name = '' } = useParams()
  const { get } = useCollection(entity.collection)
  return (
    <LoadedPage title={capitalised(entity.noun)} query={useRead([entity.collection, name], () => get(name))}>
      {(saved) => <Details key={saved.name} entity={entity} saved={saved} />}
    </LoadedPage>
  )
}
