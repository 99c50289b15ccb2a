import { randomUUID } from 'node:crypto'
import { type AroundWrite, keyOf, type Table, type TenantRow } from './table.ts'

/** No write is still on its way after this long, so a mark that is older was left by one that failed. */
const ABANDONED_AFTER_MS = 3_600_000

/** What a tenant's row says about its configuration. */
export interface ConfigState {
  /** Raised as each change ends. */
  configRevision: number
  /** The changes that have begun and not ended. */
  configChanges?: { id: string; at: Date }[]
}

/** If two reads find the same revision settled, no configuration was written between them. */
export const isSettled = ({ configChanges }: ConfigState) => !configChanges?.length

/**
 * Marks the tenant's row for as long as a write to its configuration takes, so that the one read of that row
 * vouches for everything cached about it. A write that fails may yet take effect, so it leaves its mark.
 */
export function markingChanges(tenants: Pick<Table<TenantRow>, 'runNative'>): AroundWrite {
  const marks = { $ifNull: ['$configChanges', []] }
  return async (tenantId, write) => {
    const id = randomUUID()
    const set = (fields: object) =>
      tenants.runNative((rows) => rows.updateOne({ _id: keyOf(tenantId, tenantId) }, [{ $set: fields }]))
    await set({ configChanges: { $concatArrays: [marks, [{ id, at: '$$NOW' }]] } })
    const result = await write()
    const isOpen = {
      $and: [
        { $ne: ['$$this.id', id] },
        { $gt: ['$$this.at', { $subtract: ['$$NOW', ABANDONED_AFTER_MS] }] },
      ],
    }
    await set({
      configChanges: { $filter: { input: marks, cond: isOpen } },
      configRevision: { $add: ['$configRevision', 1] },
    })
    return result
  }
}
