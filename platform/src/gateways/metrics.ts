import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import { RequestDurations } from '../lib/request-durations.ts'

/** What one process tells Prometheus. No label names a tenant, so their number does not grow with use. */
export class Metrics {
  readonly requests = new RequestDurations()
  readonly #registry = new Registry()
  readonly #refusals = new Counter({
    ...this.#named('refusals_total', 'Refusals, by the id that the caller is told.'),
    labelNames: ['id'],
  })
  readonly #jobs = new Histogram({
    ...this.#named('job_duration_seconds', 'Jobs that this process ran.'),
    labelNames: ['kind', 'outcome'],
    buckets: [0.01, 0.1, 1, 10, 60, 600],
  })
  #isReady?: () => Promise<boolean>
  readonly #server: Server = createServer((request, response) => {
    this.#answer(request.url?.split('?', 1)[0]).then(
      ([status, type, body]) => response.writeHead(status, { 'content-type': type }).end(body),
      () => response.writeHead(500).end(),
    )
  })

  constructor() {
    collectDefaultMetrics({ register: this.#registry })
  }

  countRefusal(id: string): void {
    this.#refusals.inc({ id })
  }

  /** Answers what to call when the job has ended. */
  timeJob(kind: string): (end: { outcome: 'completed' | 'failed' }) => void {
    return this.#jobs.startTimer({ kind })
  }

  watchFeeds(count: () => number): void {
    const gauge: Gauge = new Gauge({
      ...this.#named('open_feeds', 'Open revocation feeds.'),
      collect: () => gauge.set(count()),
    })
  }

  /** A queue that cannot be asked is left out, so that the rest can be scraped while Redis is down. */
  watchQueues(kinds: string[], waiting: (kind: string) => Promise<number>): void {
    const gauge: Gauge = new Gauge({
      ...this.#named('jobs_waiting', 'Jobs that wait for any worker.'),
      labelNames: ['kind'],
      async collect() {
        gauge.reset()
        await Promise.allSettled(kinds.map(async (kind) => gauge.set({ kind }, await waiting(kind))))
      },
    })
  }

  /** A worker has no other port to answer `/readyz` on. */
  watchReadiness(isReady: () => Promise<boolean>): void {
    this.#isReady = isReady
  }

  async listen({ port, host }: { port: number; host: string }): Promise<void> {
    await once(this.#server.listen(port, host), 'listening')
  }

  close(): void {
    this.#server.close().closeAllConnections()
  }

  #named(name: string, help: string) {
    return { name: `grantline_${name}`, help, registers: [this.#registry] }
  }

  async #answer(path?: string): Promise<[status: number, type: string, body: string]> {
    if (path === '/metrics')
      return [200, this.#registry.contentType, `${await this.#registry.metrics()}\n${this.requests.text()}`]
    if (path !== '/readyz' || !this.#isReady) return [404, 'text/plain', 'See /metrics\n']
    const [code, status] = (await this.#isReady()) ? [200, 'ok'] : [503, 'unavailable']
    return [code, 'application/json', JSON.stringify({ status })]
  }
}
