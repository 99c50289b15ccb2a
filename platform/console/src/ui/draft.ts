import { useState } from 'react'

export interface Bound<Value> {
  /** The field's path in the request's body, by which the API's errors find it. */
  name: string
  value: Value
  onChange: (value: Value) => void
}

export interface Draft<Values> {
  values: Values
  /** Only what differs from the saved values. */
  edits: Partial<Values>
  dirty: boolean
  set: (change: Partial<Values>) => void
  reset: () => void
  /** The props of a field: `<TextField label="Name" {...draft.bind('displayName')} />`. */
  bind: <Key extends keyof Values & string>(key: Key) => Bound<Values[Key]>
}

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

/** What was typed, and what was saved at that time. */
type Edit = { value: unknown; base: unknown }

/** Where someone else has changed the field too, a list takes both changes, and anything else shows theirs. */
function merged({ value, base }: Edit, saved: unknown): unknown {
  if (isSame(base, saved)) return value
  if (!Array.isArray(value) || !Array.isArray(base) || !Array.isArray(saved)) return saved
  const kept = saved.filter((item) => value.includes(item) || !base.includes(item))
  return [...kept, ...value.filter((item) => !base.includes(item) && !saved.includes(item))]
}

/**
 * A form's values. Only the edits are kept, so untouched fields follow the saved ones. With `areSuggestions`,
 * `saved` are defaults, and a change to them leaves every edit as it is.
 */
export function useDraft<Values extends object>(
  saved: Values,
  { areSuggestions = false } = {},
): Draft<Values> {
  const [edits, setEdits] = useState<Record<string, Edit>>({})
  const savedAt = (key: string) => saved[key as keyof Values]
  const touched = Object.entries(edits).map(
    ([key, edit]) => [key, areSuggestions ? edit.value : merged(edit, savedAt(key))] as const,
  )
  const values = { ...saved, ...Object.fromEntries(touched) }
  const changed = touched.filter(([key, value]) => !isSame(value, savedAt(key)))
  function set(change: Partial<Values>) {
    const next = Object.entries(change).map(([key, value]) => [key, { value, base: savedAt(key) }])
    setEdits((before) => ({ ...before, ...Object.fromEntries(next) }))
  }
  return {
    values,
    edits: Object.fromEntries(changed) as Partial<Values>,
    dirty: changed.length > 0,
    set,
    reset: () => setEdits({}),
    bind: (name) => ({ name, value: values[name], onChange: (value) => set({ [name]: value } as Values) }),
  }
}

type Unset<Edits> = { [Key in keyof Edits]: '' extends Edits[Key] ? Edits[Key] | null : Edits[Key] }

/** For a patch, where a text that was cleared has to be `null` to be unset. */
export function emptyAsNull<Edits extends object>(edits: Edits): Unset<Edits> {
  const entries = Object.entries(edits).map(([key, value]) => [key, value === '' ? null : value])
  return Object.fromEntries(entries)
}
