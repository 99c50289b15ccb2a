import { SearchX } from 'lucide-react'
import { useParams } from 'react-router'
import { api } from '../../api/client.ts'
import { useRead } from '../../api/queries.ts'
import { useTenant } from '../../api/tenant.ts'
import { Callout } from '../../ui/callout.tsx'
import { Card } from '../../ui/card.tsx'
import { Copyable } from '../../ui/copy.tsx'
import { Facts } from '../../ui/facts.tsx'
import { PageHeader } from '../../ui/page-header.tsx'
import { EmptyState, Loaded } from '../../ui/states.tsx'
import { inWords, refusalOf, type TenantEvent } from './event.ts'
import { eventFacts } from './event-facts.tsx'
import { Explanation } from './explanation.tsx'

function Story({ events, seeksRefusal }: { events: TenantEvent[]; seeksRefusal?: boolean }) {
  if (events.length === 0) {
    return (
      <Card flush>
        <EmptyState icon={SearchX} title="This tenant has no record of that request">
          It may have succeeded, or gone to another tenant. Refusals are kept for 7 days, and only the newest
          5,000.
        </EmptyState>
      </Card>
    )
  }
  const others = events.filter((event) => !refusalOf(event)).reverse()
  return (
    <>
      {seeksRefusal && others.length === events.length && (
        <Callout tone="success" title="That request was not refused">
          This is what it did.
        </Callout>
      )}
      {events.map((event) => {
        const refusal = refusalOf(event)
        return refusal && <Explanation key={event.id} event={event} refusal={refusal} />
      })}
      {others.map((event) => (
        <Card
          key={event.id}
          title={inWords(event.type)}
          actions={<code className="muted">{event.type}</code>}
        >
          <Facts items={eventFacts(event, event.data)} />
        </Card>
      ))}
    </>
  )
}

interface RequestEventsProps {
  title: string
  back: { to: string; label: string }
  seeksRefusal?: boolean
}

/** All that the request in the address left in the log, its refusal first. */
export function RequestEvents({ title, back, seeksRefusal }: RequestEventsProps) {
  const { slug } = useTenant()
  const { requestId = '' } = useParams()
  const query = useRead(['request', requestId], () =>
    api.GET('/v1/tenants/{slug}/events', { params: { path: { slug }, query: { requestId, names: true } } }),
  )
  return (
    <>
      <PageHeader title={title} back={back} description={<Copyable label="request ID" value={requestId} />} />
      <Loaded query={query}>{({ data }) => <Story events={data} seeksRefusal={seeksRefusal} />}</Loaded>
    </>
  )
}
