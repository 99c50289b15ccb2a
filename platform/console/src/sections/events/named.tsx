import { Link } from 'react-router'
import { useTenantPath } from '../../api/tenant.ts'
import type { TenantEvent } from './event.ts'

type Names = NonNullable<TenantEvent['names']>

interface NamedProps {
  id: string
  known: Names[keyof Names]
  /** Where it has a page of its own. */
  section?: string
}

/** By the name that came with its event, and by id only where there is none. */
export function Named({ id, known, section }: NamedProps) {
  const to = useTenantPath()
  if (!known) return <code>{id}</code>
  const name = <bdi title={id}>{known.name}</bdi>
  if (!known.deleted) return section ? <Link to={to(section, id)}>{name}</Link> : name
  return (
    <>
      {name} <span className="muted">(deleted)</span>
    </>
  )
}

/** With no user, an event's subject may be its client id. */
export const userOf = ({ subject, clientId, names }: TenantEvent) =>
  subject && subject !== clientId ? <Named id={subject} known={names?.subject} section="users" /> : undefined

export const applicationOf = ({ clientId, names }: TenantEvent) =>
  clientId && <Named id={clientId} known={names?.clientId} section="applications" />

export const actorOf = ({ actor, names }: TenantEvent) =>
  actor && (
    <Named
      id={actor.id}
      known={names?.actor}
      section={actor.type === 'client' ? 'applications' : undefined}
    />
  )
