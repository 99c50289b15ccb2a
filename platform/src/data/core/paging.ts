import { invalidFields } from '../../contracts/errors/refusal.ts'
import { CURSOR_FAULT, partsOfCursor } from '../../contracts/formats.ts'

export interface PageRequest {
  limit?: number
  cursor?: string
}

export interface Page<Item> {
  data: Item[]
  nextCursor?: string
}

interface Position {
  createdAt: Date
  id: string
}

export const DEFAULT_PAGE_SIZE = 50

export function encodeCursor({ createdAt, id }: Position): string {
  return Buffer.from(`${createdAt.getTime()}:${id}`).toString('base64url')
}

export function decodeCursor(cursor: string): Position {
  const parts = partsOfCursor(cursor)
  if (!parts) throw invalidFields([{ path: 'cursor', message: CURSOR_FAULT }])
  return { createdAt: new Date(parts.time), id: parts.id }
}

/** The page of `limit` items, given up to one more than that. */
export function pageOf<Item extends Position>(items: Item[], limit: number): Page<Item> {
  const data = items.slice(0, limit)
  const last = data.at(-1)
  return items.length > limit && last ? { data, nextCursor: encodeCursor(last) } : { data }
}

/** Pages a short list that is already at hand, in the same order and with the same cursors as a table. */
export function pageInMemory<Item extends Position>(
  items: Item[],
  { limit = DEFAULT_PAGE_SIZE, cursor }: PageRequest,
): Page<Item> {
  const newerFirst = (a: Position, b: Position) =>
    b.createdAt.getTime() - a.createdAt.getTime() || Number(b.id > a.id) - Number(b.id < a.id)
  const after = cursor ? decodeCursor(cursor) : undefined
  return pageOf(items.filter((item) => !after || newerFirst(after, item) < 0).sort(newerFirst), limit)
}
