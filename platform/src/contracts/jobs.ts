/**
 * Jobs that the platform asks for. A payload only says where to look: the work itself is marked
 * as due in MongoDB, so a lost job loses nothing, and a repeated one finds nothing to do.
 */
export interface JobPayloads {
  cascade: { tenantId: string }
  settle: { tenantId: string }
  'fan-out': { tenantId: string }
  bill: { tenantId: string }
  import: { tenantId: string }
  deliver: { tenantId: string; lane: string }
  'deliver-slow': { tenantId: string; lane: string }
  mail: { tenantId: string; lane: string }
}

export type JobName = keyof JobPayloads

/** Whether a job's bounded slice of work left more that can be done at once. */
export type Slice = 'more' | 'done'

/** A long job asks this between its batches, which also shows that it is making progress. */
export interface Stopping {
  readonly aborted: boolean
}
