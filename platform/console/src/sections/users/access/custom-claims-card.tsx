import { Braces, Plus } from 'lucide-react'
import { Link } from 'react-router'
import { useAll } from '../../../api/named.ts'
import { useCan, useTenantPath } from '../../../api/tenant.ts'
import { Chips } from '../../../ui/badge.tsx'
import { Card } from '../../../ui/card.tsx'
import { ConfirmButton } from '../../../ui/confirm.tsx'
import { DialogButton } from '../../../ui/dialog.tsx'
import { EmptyState } from '../../../ui/states.tsx'
import { type Column, Table, TwoLines } from '../../../ui/table.tsx'
import { RowLabel } from '../row-label.tsx'
import { useUser } from '../user.ts'
import { ClaimDialog } from './claim-dialog.tsx'

type Claim = [name: string, value: unknown]

function ReleasedBy({ name }: { name: string }) {
  const scopes = useAll('scopes').data?.filter(({ claims }) => claims?.includes(name))
  return scopes && <Chips values={scopes.map((scope) => scope.name)} max={2} />
}

function Actions({ name }: { name: string }) {
  const { patch } = useUser()
  return (
    <div className="row">
      <DialogButton small label={<RowLabel action="Edit" of={name} />}>
        {(close) => <ClaimDialog name={name} onClose={close} />}
      </DialogButton>
      <ConfirmButton
        small
        label={<RowLabel action="Remove" of={name} />}
        title={`Remove ${name}?`}
        consequences={['New tokens no longer carry it. Those already issued keep it until they expire.']}
        submitLabel="Remove claim"
        done="Claim removed"
        onSubmit={() => patch({ customClaims: { [name]: null } })}
      />
    </div>
  )
}

const COLUMNS: Column<Claim>[] = [
  {
    header: 'Claim',
    cell: ([name, value]) => <TwoLines title={name} detail={<code>{JSON.stringify(value)}</code>} />,
  },
  { header: 'Released by', secondary: true, cell: ([name]) => <ReleasedBy name={name} /> },
]

const ACTIONS: Column<Claim> = {
  header: 'Actions',
  unlabelled: true,
  fit: true,
  cell: ([name]) => <Actions name={name} />,
}

export function CustomClaimsCard() {
  const claims = Object.entries(useUser().user.customClaims ?? {})
  const columns = useCan() ? [...COLUMNS, ACTIONS] : COLUMNS
  const to = useTenantPath()
  return (
    <Card
      flush
      title="Custom claims"
      description={
        <>
          A token carries a claim when one of its <Link to={to('scopes')}>scopes</Link> releases it.
        </>
      }
      actions={
        <DialogButton label="New claim" icon={Plus}>
          {(close) => <ClaimDialog onClose={close} />}
        </DialogButton>
      }
    >
      {claims.length > 0 ? (
        <Table label="Custom claims" columns={columns} rows={claims} rowKey={([name]) => name} />
      ) : (
        <EmptyState icon={Braces} title="No custom claims">
          Keep what your APIs need to know about this user, such as a department or a customer number.
        </EmptyState>
      )}
    </Card>
  )
}
