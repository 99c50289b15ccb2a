import type { EventName, EventNames, EventType } from '../../contracts/events.ts'
import type { Event } from '../../data/events.ts'
import { unique, withoutUnset } from '../../lib/objects.ts'
import { accountsOf } from '../across-tenants/directory.ts'
import { applicationName } from '../applications/applications.ts'
import type { TenantContext } from '../context.ts'
import { webhookName } from '../deliveries/webhooks.ts'
import { openAddress } from '../events/addresses.ts'

// Names are looked up when events are read, a few queries for a page. So no event repeats a person's
// address, and that of a deleted user is in one row, from which erasing removes it.

const dataOf = ({ data }: Event) => data as Partial<Record<'name' | 'memberId' | 'webhookId', string>>

const actorOf = ({ actor }: Event, type: string) => (actor?.type === type ? actor.id : undefined)

interface Kind {
  /** The ids of this kind in an event. In a deletion, the first is that of what was deleted. */
  idsIn(event: Event): (string | undefined)[]
  living(ids: string[]): Promise<(readonly [id: string, name: string | undefined])[]>
  deletion?: { type: EventType; field: string; nameIn(event: Event): string | undefined }
}

/** Answers how to name an id as of an event. The id may have passed to another holder since. */
async function namer({ store }: TenantContext, events: Event[], { idsIn, living, deletion }: Kind) {
  const ids = unique(events.flatMap(idsIn)).filter((id) => id !== undefined)
  if (ids.length === 0) return () => undefined
  const since = new Date(Math.min(...events.map(({ createdAt }) => createdAt.getTime())))
  const [names, deletions = []] = await Promise.all([
    living(ids).then((pairs) => new Map(pairs)),
    deletion && store.events.deletions(deletion.type, { [deletion.field]: { $in: ids } }, since),
  ])
  return (id: string | undefined, { createdAt }: Event): EventName | undefined => {
    if (id === undefined) return undefined
    const end = deletions.find((one) => idsIn(one)[0] === id && one.createdAt >= createdAt)
    const name = end ? deletion?.nameIn(end) : names.get(id)
    return name ? withoutUnset({ name, deleted: end && true }) : undefined
  }
}

async function addressesIn({ store }: TenantContext, subs: string[]) {
  return (await store.users.bySubs(subs)).map(({ sub, email }) => [sub, email] as const)
}

export async function withNames(
  context: TenantContext,
  events: Event[],
): Promise<(Event & { names: EventNames })[]> {
  const { applications, webhooks } = context.store
  const nameIn = (event: Event) => dataOf(event).name
  const kinds: Kind[] = [
    {
      idsIn: ({ subject }) => [subject],
      living: (subs) => addressesIn(context, subs),
      deletion: {
        type: 'user.deleted',
        field: 'subject',
        nameIn: ({ sealedName }) => sealedName && openAddress(context, sealedName),
      },
    },
    {
      idsIn: (event) => [event.clientId, actorOf(event, 'client')],
      living: async (clientIds) =>
        (await applications.namesAmong(clientIds)).map((one) => [one.clientId, applicationName(one)]),
      deletion: { type: 'application.deleted', field: 'clientId', nameIn },
    },
    {
      idsIn: (event) => [dataOf(event).memberId, actorOf(event, 'person')],
      living: async (subs) => addressesIn(await accountsOf(context), subs),
    },
    {
      idsIn: (event) => [dataOf(event).webhookId],
      living: (ids) =>
        Promise.all(
          ids.map(async (id) => [id, await webhooks.get(id).then((one) => one && webhookName(one))] as const),
        ),
      deletion: { type: 'webhook.deleted', field: 'data.webhookId', nameIn },
    },
  ]
  const [user, application, person, webhook] = await Promise.all(
    kinds.map((kind) => namer(context, events, kind)),
  )
  return events.map((event) => {
    const { actor, subject, clientId } = event
    const names = {
      actor: (actor?.type === 'person' ? person : application)?.(actor?.id, event),
      subject: user?.(subject, event),
      clientId: application?.(clientId, event),
      memberId: person?.(dataOf(event).memberId, event),
      webhookId: webhook?.(dataOf(event).webhookId, event),
    }
    return { ...event, names }
  })
}
