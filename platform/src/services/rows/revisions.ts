import { Refusal } from '../../contracts/errors/refusal.ts'
import type { RevisedRow } from '../../data/core/table.ts'
import { quote } from '../../lib/text.ts'

/** The versions that a caller will accept (If-Match). Without any, every version will do. */
export type Precondition = string[] | undefined

export function versionOf(row: RevisedRow): string {
  return `${row.id}.${row.revision}`
}

export function firstRevision(now: Date) {
  return { revision: 1, createdAt: now, updatedAt: now }
}

function requireVersion(row: RevisedRow, precondition: Precondition): void {
  if (precondition && !precondition.includes(versionOf(row))) throw new Refusal('precondition_failed')
}

export function found<Row>(row: Row | undefined, noun: string, id: string): Row {
  if (row) return row
  throw new Refusal('not_found', { description: `This tenant has no ${noun} ${quote(id)}.` })
}

/** Reads, then writes on condition that nothing changed meanwhile, until that holds. No update is lost. */
export async function changeRow<Row extends RevisedRow>(
  read: () => Promise<Row>,
  precondition: Precondition,
  write: (row: Row) => Promise<Row | undefined>,
): Promise<Row> {
  for (;;) {
    const row = await read()
    requireVersion(row, precondition)
    const changed = await write(row)
    if (changed) return changed
  }
}
