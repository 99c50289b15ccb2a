import type { Asker } from '../../lib/slow-work.ts'
import { HAS_LEFT, type TenantContext } from '../context.ts'
import { addressOf } from './throttles.ts'

/** In whose turn the context's slow work is done. A job has no caller, and so waits for as long as it takes. */
export function askerOf(context: TenantContext): Asker {
  const hasLeft = context.trace[HAS_LEFT]
  return { tenantId: context.tenant.id, caller: hasLeft && { address: addressOf(context), hasLeft } }
}
