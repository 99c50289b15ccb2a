import type { JobName, JobPayloads, Slice, Stopping } from '@grantline/platform/contracts/jobs'
import type { Installation } from '@grantline/platform/services/across-tenants/installation'
import { contextForJob } from '@grantline/platform/services/across-tenants/installation'
import type { TenantContext } from '@grantline/platform/services/context'

/** A kind of job. BullMQ runs a stalled job again, so each must be safe to repeat. */
export interface Job {
  name: string
  /** How many one process runs at a time. */
  concurrency: number
  /** Set for a job that a schedule starts. */
  everySeconds?: number
  /** `stopping` asks a long job to end after its current batch. */
  run(platform: Installation, payload: unknown, stopping: Stopping): Promise<void>
}

/** Does one bounded slice of a tenant's work. If there is more, the tenant queues again behind the others. */
export function tenantJob<Name extends JobName>(
  name: Name,
  concurrency: number,
  slice: (context: TenantContext, payload: JobPayloads[Name], stopping: Stopping) => Promise<Slice>,
): Job {
  return {
    name,
    concurrency,
    async run(platform, data, stopping) {
      const payload = data as JobPayloads[Name]
      const context = await contextForJob(platform, payload.tenantId)
      if (context && (await slice(context, payload, stopping)) === 'more')
        await platform.jobs.request(name, payload)
    },
  }
}

export function scheduledJob(
  name: string,
  everySeconds: number,
  work: (platform: Installation, stopping: Stopping) => Promise<void>,
): Job {
  return {
    name,
    concurrency: 1,
    everySeconds,
    run: (platform, _payload, stopping) => work(platform, stopping),
  }
}
