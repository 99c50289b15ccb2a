import { RETENTION } from '@grantline/platform/gateways/jobs'
import type { Platform } from '@grantline/platform/services/context'
import type { Job } from './job.ts'

const CHECK_MS = 3000

/** Schedules live in Redis, which may be emptied at any time, so this keeps putting back the ones that are gone. */
export async function keepSchedules(platform: Platform, jobs: Job[], stopping: AbortSignal): Promise<void> {
  async function restore() {
    for (const { name, everySeconds } of jobs) {
      if (!everySeconds || stopping.aborted) continue
      const every = everySeconds * 1000
      await platform.jobs.use(name, async (queue) => {
        if (Number((await queue.getJobScheduler(name))?.every) !== every)
          await queue.upsertJobScheduler(name, { every }, { name, opts: RETENTION })
      })
    }
  }
  const check = () =>
    restore().catch((error) => platform.log.debug({ err: error }, 'Could not check the schedules'))
  const timer = setInterval(check, CHECK_MS)
  stopping.addEventListener('abort', () => clearInterval(timer))
  await check()
}
