import { isDeepStrictEqual } from 'node:util'
import { isPlainObject, unique, withoutUnset } from '../../lib/objects.ts'

type Change = { from?: unknown; to?: unknown }

function differences(path: string, from: unknown, to: unknown): [string, Change][] {
  if (isDeepStrictEqual(from, to)) return []
  const [before, after] = [from ?? {}, to ?? {}]
  if (!isPlainObject(before) || !isPlainObject(after)) return [[path, withoutUnset({ from, to })]]
  return unique([...Object.keys(before), ...Object.keys(after)]).flatMap((name) =>
    differences(path ? `${path}.${name}` : name, before[name], after[name]),
  )
}

/** An event's `changes`: each field that differs, by its dotted path. Pass no field that is secret or personal. */
export function changesOf(before: object, after: object): Record<string, Change> {
  return Object.fromEntries(differences('', before, after))
}
