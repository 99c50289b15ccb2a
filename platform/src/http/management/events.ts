import { Event, EventQuery } from '../../contracts/events.ts'
import { PageOf } from '../../contracts/shapes.ts'
import { Stats, StatsQuery } from '../../contracts/stats.ts'
import { listEvents } from '../../services/events/log.ts'
import { withNames } from '../../services/members/event-names.ts'
import { readStats } from '../../services/usage/stats.ts'
import { managed } from './access.ts'
import { type Api, operationsOf, Params, TENANT } from './operation.ts'

const operation = operationsOf('Events')

export async function eventRoutes(api: Api): Promise<void> {
  api.get(
    `${TENANT}/events`,
    operation('read', 'listEvents', 'List changes, sign-ins and refused requests', {
      params: Params(),
      querystring: EventQuery,
      response: { 200: PageOf(Event) },
    }),
    async (request) => {
      const { names, ...query } = request.query
      const page = await listEvents(managed(request), query)
      return names ? { ...page, data: await withNames(managed(request), page.data) } : page
    },
  )

  api.get(
    `${TENANT}/stats`,
    operation('read', 'getStats', 'Read each day’s sign-ins, tokens and refusals', {
      params: Params(),
      querystring: StatsQuery,
      response: { 200: Stats },
    }),
    (request) => readStats(managed(request), request.query.days),
  )
}
