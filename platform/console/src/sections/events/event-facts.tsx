import './refusal.css'
import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useTenantPath } from '../../api/tenant.ts'
import { Chips } from '../../ui/badge.tsx'
import { ExactTime } from '../../ui/time.tsx'
import { type EventData, type FieldChanges, inWords, type TenantEvent } from './event.ts'
import { actorOf, applicationOf, Named, userOf } from './named.tsx'

const SECTION_OF = new Map([
  ['tokenId', 'tokens'],
  ['authorizationId', 'authorizations'],
  ['importId', 'imports'],
  ['redeemedByRequestId', 'events'],
])

function Fact({ name, value }: { name: string; value: unknown }) {
  const to = useTenantPath()
  if (Array.isArray(value))
    return <Chips values={value.map((item) => (typeof item === 'string' ? item : JSON.stringify(item)))} />
  if (typeof value !== 'string') return <code>{JSON.stringify(value)}</code>
  if (name.endsWith('At') && !Number.isNaN(Date.parse(value))) return <ExactTime time={value} />
  const section = SECTION_OF.get(name)
  const text = <code>{value}</code>
  return section ? <Link to={to(section, value)}>{text}</Link> : text
}

function Changes({ changes }: { changes: FieldChanges }) {
  const shown = (name: string, value: unknown) =>
    value === undefined ? <span className="muted">Not set</span> : <Fact name={name} value={value} />
  return (
    <ul className="changes">
      {Object.entries(changes).map(([path, { from, to, shortened }]) => (
        <li key={path}>
          <b>{shortened ? `${path} (shortened)` : path}</b>
          {shown(path, from)}
          <ArrowRight role="img" aria-hidden={false} aria-label="became" />
          {shown(path, to)}
        </li>
      ))}
    </ul>
  )
}

export function eventFacts(event: TenantEvent, data: object): Record<string, ReactNode> {
  const { createdAt, ip, names } = event
  const { changes = {}, changed, memberId, webhookId, ...others } = data as EventData
  const given = Object.entries(others).filter(([, value]) => value !== null && value !== undefined)
  return {
    Time: <ExactTime time={createdAt} />,
    User: userOf(event),
    Application: applicationOf(event),
    Member: memberId && <Named id={memberId} known={names?.memberId} />,
    Webhook: webhookId && <Named id={webhookId} known={names?.webhookId} section="webhooks" />,
    By: actorOf(event),
    'IP address': ip && <code>{ip}</code>,
    ...Object.fromEntries(
      given.map(([name, value]) => [inWords(name), <Fact key={name} name={name} value={value} />]),
    ),
    Changed: changed && <Chips values={changed} />,
    Values: Object.keys(changes).length > 0 && <Changes changes={changes} />,
  }
}
