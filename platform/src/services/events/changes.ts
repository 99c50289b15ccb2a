import { isDeepStrictEqual } from 'node:util'
import { isPlainObject, unique, withoutUnset } from '../../lib/objects.ts'
import { clip } from '../../lib/text.ts'

type Change = { from?: unknown; to?: unknown; shortened?: true }

/** Far above a real field. An event is kept for months, and a tenant can make many. */
const FIELD_LENGTH = 4000
const KEPT_ITEMS = 10

/** The query of an address may hold a secret, as that of a logout endpoint often does. */
const withoutQuery = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(withoutQuery)
    : typeof value === 'string'
      ? value.replace(/^(https?:\/\/[^?\s]*\?).+/is, '$1…')
      : value

/** What is in one list and not in the other, or the start of anything else. */
function shortened(value: unknown, other: unknown): unknown {
  const brief = (item: unknown) => clip(typeof item === 'string' ? item : JSON.stringify(item))
  if (!Array.isArray(value)) return value === undefined ? undefined : brief(value)
  const shared = new Set([other].flat().map((item) => JSON.stringify(item)))
  return value
    .filter((item) => !shared.has(JSON.stringify(item)))
    .slice(0, KEPT_ITEMS)
    .map(brief)
}

function changeOf(from: unknown, to: unknown): Change {
  if (JSON.stringify([from, to]).length <= FIELD_LENGTH) return withoutUnset({ from, to })
  return withoutUnset({ from: shortened(from, to), to: shortened(to, from), shortened: true })
}

function differences(path: string, from: unknown, to: unknown): [string, Change][] {
  if (isDeepStrictEqual(from, to)) return []
  const [before, after] = [from ?? {}, to ?? {}]
  if (!isPlainObject(before) || !isPlainObject(after))
    return [[path, changeOf(withoutQuery(from), withoutQuery(to))]]
  return unique([...Object.keys(before), ...Object.keys(after)]).flatMap((name) =>
    differences(path ? `${path}.${name}` : name, before[name], after[name]),
  )
}

/** An event's `changes`: each field that differs, by its dotted path. Pass no field that is secret or personal. */
export function changesOf(before: object, after: object): Record<string, Change> {
  return Object.fromEntries(differences('', before, after))
}
