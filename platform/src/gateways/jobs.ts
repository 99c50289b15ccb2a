import { Queue } from 'bullmq'
import type { Redis } from 'ioredis'
import type { Logger } from 'pino'
import type { JobName, JobPayloads } from '../contracts/jobs.ts'
import { withDeadline } from '../lib/deadline.ts'

const CALL_MS = 3000

/** No job is kept, since a failed one would block the next of its kind. The log has its error, and a sweep repeats it. */
export const RETENTION = { removeOnComplete: true, removeOnFail: true }

/** The producer's side of the queues. There is one queue for each kind of job. */
export class Jobs {
  /** Keeps installations that share a Redis apart. */
  readonly prefix: string
  readonly #redis: Redis
  readonly #log: Logger
  readonly #queues = new Map<string, Queue>()

  constructor(redis: Redis, prefix: string, log: Logger) {
    this.#redis = redis
    this.prefix = prefix
    this.#log = log
  }

  /**
   * Never fails, and no request waits for it. A payload has at most one job running and one waiting,
   * so however much a tenant has to do, it takes one place in the queue.
   */
  async request<Name extends JobName>(name: Name, payload: JobPayloads[Name]): Promise<void> {
    try {
      const deduplication = { id: Object.values(payload).join('-'), keepLastIfActive: true }
      await this.use(name, (queue) => queue.add(name, payload, { deduplication }))
    } catch (error) {
      this.#log.debug({ err: error, job: name }, 'Could not queue a job; a sweep will')
    }
  }

  /** Fails where BullMQ would wait for Redis: at once if that is down, and soon if it goes down meanwhile. */
  async use<Result>(name: string, work: (queue: Queue) => Promise<Result>): Promise<Result> {
    if (this.#redis.status !== 'ready') throw new Error('Redis is out of reach')
    return withDeadline('A call to a queue', CALL_MS, work(this.#queue(name)))
  }

  #queue(name: string): Queue {
    let queue = this.#queues.get(name)
    if (!queue) {
      queue = new Queue(name, {
        connection: this.#redis,
        prefix: this.prefix,
        defaultJobOptions: RETENTION,
        // Asking the version could fail once, and would then fail the queue for good.
        skipVersionCheck: true,
        streams: { events: { maxLen: 100 } },
      })
      // The connection reports its own outages.
      queue.on('error', () => undefined)
      this.#queues.set(name, queue)
    }
    return queue
  }

  async close(): Promise<void> {
    const closing = [...this.#queues.values()].map((queue) =>
      withDeadline('Closing a queue', CALL_MS, queue.close()),
    )
    await Promise.allSettled(closing)
  }
}
