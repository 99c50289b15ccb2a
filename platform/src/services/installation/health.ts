import { withDeadline } from '../../lib/deadline.ts'
import { installationOf } from '../across-tenants/installation.ts'
import type { Platform } from '../context.ts'

/** A probe that gets no answer tells its reader nothing. */
const PROBE_MS = 3000

/** A server does not ask Redis, since it serves without it. `more` is what else this process cannot do without. */
export async function isReady(platform: Platform, more?: () => Promise<unknown>): Promise<boolean> {
  try {
    await withDeadline(
      'The readiness check',
      PROBE_MS,
      Promise.all([installationOf(platform).store.ping(), more?.()]),
    )
    return true
  } catch {
    return false
  }
}
