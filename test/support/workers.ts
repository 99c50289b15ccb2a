import { once } from 'node:events'
import { createServer } from 'node:http'
import { startWorkers } from '@grantline/workers'
import { expect, onTestFinished } from 'vitest'

/** Runs the workers until the test ends. */
export async function runWorkers(instance) {
  const workers = await startWorkers(instance.platform)
  onTestFinished(() => workers.close())
  return workers
}

export async function tenantIdOf(tenant) {
  return (await tenant.grantline.db.collection('tenants').findOne({ slug: tenant.slug })).tenantId
}

/** A tenant's rows as they are stored, where the API would show the status that follows from their lineage. */
export async function storedRows(tenant, collection, filter = {}) {
  return tenant.grantline.db
    .collection(collection)
    .find({ tenantId: await tenantIdOf(tenant), ...filter })
    .toArray()
}

/** Does not wait for a deletion's second pass, which is due a minute later. */
export function cascadesFinished(tenant) {
  // A cascade under way keeps moving its `dueAt` to the present, which can be later than this query's.
  const unfinished = () => ({
    $or: [
      { progress: { $exists: true } },
      { dueAt: { $lte: new Date(tenant.grantline.clock.now().getTime() + 10_000) } },
    ],
  })
  return expect.poll(() => storedRows(tenant, 'revocations', unfinished())).toEqual([])
}

/** A tenant's own server, which keeps what it is sent. `answer` may be replaced; one that never ends the response hangs. */
export async function startReceiver(answer = (response) => response.end()) {
  const receiver = { requests: [], answer }
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString()
    receiver.requests.push({ path: request.url, headers: request.headers, body })
    receiver.answer(response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return Object.assign(receiver, {
    port: server.address().port,
    url: `http://127.0.0.1:${server.address().port}/in`,
  })
}

export const answering =
  (status, body = '', headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body)
