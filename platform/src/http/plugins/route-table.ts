import type { FastifyInstance } from 'fastify'

/** Keeps the table of routes, and refuses a management route that does not say who may call it. */
export function keepRouteTable(app: FastifyInstance): void {
  app.decorate('routeTable', [])
  app.addHook('onRoute', ({ method, url, config }) => {
    const access = config?.access
    if (/^\/v1(\/|$)/.test(url) && !access) throw new Error(`${method} ${url} declares no access`)
    for (const one of [method].flat()) app.routeTable.push({ method: one, url, access })
  })
}
