import './refusal.css'
import { Ban, Dot } from 'lucide-react'
import type { ReactNode } from 'react'
import { api } from '../../api/client.ts'
import { useTenant, useTenantPath } from '../../api/tenant.ts'
import { PagedTable } from '../../ui/paged-table.tsx'
import { type Column, TwoLines } from '../../ui/table.tsx'
import { RelativeTime } from '../../ui/time.tsx'
import { inWords, refusalOf, summaryOf, type TenantEvent } from './event.ts'
import { actorOf, applicationOf, userOf } from './named.tsx'

export type EventFilters = Partial<Pick<TenantEvent, 'type' | 'subject' | 'clientId' | 'requestId'>>

function Title({ event }: { event: TenantEvent }) {
  const refusal = refusalOf(event)
  const title = inWords(refusal?.cause ?? event.type)
  return (
    <TwoLines
      lead={
        refusal ? (
          <Ban className="event-mark refused" role="img" aria-hidden={false} aria-label="Refused:" />
        ) : (
          <Dot className="event-mark" />
        )
      }
      title={title}
      detail={summaryOf(event)}
    />
  )
}

function About({ event }: { event: TenantEvent }) {
  const [title, detail] = [userOf(event), applicationOf(event)].filter(Boolean)
  return <TwoLines title={title} detail={detail} />
}

const COLUMNS: Column<TenantEvent>[] = [
  { header: 'Event', cell: (event) => <Title event={event} /> },
  { header: 'About', secondary: true, cell: (event) => <About event={event} /> },
  { header: 'By', secondary: true, cell: actorOf },
  { header: 'Time', fit: true, cell: ({ createdAt }) => <RelativeTime time={createdAt} /> },
]

export function EventTable({
  label,
  filters,
  empty,
}: {
  label: string
  filters: EventFilters
  empty: ReactNode
}) {
  const { slug } = useTenant()
  const to = useTenantPath()
  return (
    <PagedTable
      label={label}
      queryKey={['events', filters]}
      fetchPage={(paging) =>
        api.GET('/v1/tenants/{slug}/events', {
          params: { path: { slug }, query: { ...filters, ...paging, names: true } },
        })
      }
      columns={COLUMNS}
      rowKey={({ id }) => id}
      rowLink={(event) => to(refusalOf(event) ? 'refusals' : 'events', event.requestId)}
      empty={empty}
    />
  )
}
