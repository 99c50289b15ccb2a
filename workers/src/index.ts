import { createRedis } from '@grantline/platform/gateways/redis'
import type { Installation } from '@grantline/platform/services/across-tenants/installation'
import { isReady } from '@grantline/platform/services/installation/health'
import { type Job, Worker } from 'bullmq'
import { bill } from './jobs/bill.ts'
import { cascade } from './jobs/cascade.ts'
import { deliver, deliverSlow, mail } from './jobs/deliver.ts'
import { fanOut } from './jobs/fan-out.ts'
import { importUsers } from './jobs/import.ts'
import { prune } from './jobs/prune.ts'
import { rollUp } from './jobs/roll-up.ts'
import { rotateKeys } from './jobs/rotate-keys.ts'
import { settle } from './jobs/settle.ts'
import { sweep } from './jobs/sweep.ts'
import { whileProgressing } from './progress.ts'
import { keepSchedules } from './schedules.ts'

const JOBS = [
  cascade,
  settle,
  fanOut,
  deliver,
  deliverSlow,
  mail,
  sweep,
  prune,
  rotateKeys,
  rollUp,
  bill,
  importUsers,
]

// A killed worker's jobs go to another within about ten seconds. Running one twice does no harm.
const STALLS = { lockDuration: 6000, stalledInterval: 3000, maxStalledCount: 5 }

export interface Workers {
  /** Lets running jobs finish their batch, and takes no more. */
  close(): Promise<void>
}

/** Runs every kind of job in this process. Any number of processes may do so. */
export async function startWorkers(platform: Installation): Promise<Workers> {
  const { log, jobs, metrics, settings } = platform
  const stopping = new AbortController()
  // Unlike a producer, a worker waits for Redis for as long as it takes. The platform reports outages.
  const connection = createRedis(settings.redisUrl as string, {
    maxRetriesPerRequest: null,
    // But not on a connection that has gone silent. BullMQ's own waits for a job last ten seconds at most.
    socketTimeout: 15_000,
    // BullMQ can reopen a connection that it closed during an outage, which would then retry for ever.
    retryStrategy: (tries) => (stopping.signal.aborted ? null : Math.min(tries * 50, 2000)),
  })
  connection.on('error', () => undefined)

  const workers = JOBS.map(({ name, concurrency, run }) => {
    const options = { connection, prefix: jobs.prefix, concurrency, ...STALLS }
    async function work({ data }: Job): Promise<void> {
      const ended = metrics?.timeJob(name)
      try {
        await whileProgressing(stopping.signal, (watched) => run(platform, data, watched))
        ended?.({ outcome: 'completed' })
      } catch (error) {
        ended?.({ outcome: 'failed' })
        throw error
      }
    }
    return new Worker(name, work, options)
      .on('failed', (job, error) => log.error({ err: error, job: name, ...job?.data }, 'A job failed'))
      .on('error', (error) => log.debug({ err: error, job: name }, 'A worker lost touch with Redis'))
  })
  metrics?.watchQueues(
    JOBS.map(({ name }) => name),
    (name) => jobs.use(name, (queue) => queue.getWaitingCount()),
  )
  metrics?.watchReadiness(() =>
    isReady(platform, async () => {
      // Or it would wait in the connection's queue until Redis is back.
      if (connection.status !== 'ready') throw new Error('Redis is out of reach')
      await connection.ping()
    }),
  )
  await keepSchedules(platform, JOBS, stopping.signal)

  return {
    async close() {
      stopping.abort()
      // With Redis down, a job cannot be reported as finished, and waiting for that would never end.
      const force = connection.status !== 'ready'
      await Promise.all(workers.map((worker) => worker.close(force)))
      connection.disconnect()
    },
  }
}
