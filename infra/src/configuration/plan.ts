import type { FieldError, Verdict } from '@grantline/platform/contracts/errors/refusal'
import { LEVELS } from '@grantline/platform/contracts/levels'
import { USER_DEFAULTS } from '@grantline/platform/contracts/users'
import type { Connection } from '../tenant/connection.ts'
import { describeFields, differenceOf, type Fields } from './difference.ts'
import { type Kind, listOf, pick, resourceOf } from './kinds.ts'

/** Shows a secret that the server has just made, and will not show again. */
export type Reveal = (name: string, secret: string) => void

export interface Change {
  action: 'create' | 'update' | 'delete'
  /** Such as `scope orders:read`. */
  subject: string
  /** The field of the file that asks for it. */
  path: string
  lines: string[]
  level: number
  run(reveal: Reveal): Promise<unknown>
}

/** What is gathered while the file is compared with the tenant. Nothing is written meanwhile. */
export interface Plan {
  api: Connection
  prune: boolean
  changes: Change[]
  faults: FieldError[]
  notes: string[]
}

/** An entry of the file, and the tenant's own if it has one. */
export interface Pair<Entry> {
  kind: Kind
  path: string
  entry: Entry
  current?: Fields
}

/** Answers a function that records a fault below `path` wherever a rule is broken. */
export const rulesAt = (plan: Plan, path: string) => (broken: unknown, field: string, message: string) => {
  if (broken) plan.faults.push({ path: [path, field].filter(Boolean).join('.'), message })
}

/** Records what the server's own rules found below `path`. */
export function noteFaults(plan: Plan, path: string, verdicts: Verdict[]): void {
  for (const fault of verdicts) if (fault) rulesAt(plan, path)(true, fault.path, fault.message)
}

export function requireDistinct(plan: Plan, section: string, field: string, values: unknown[]): void {
  const firsts = new Map<unknown, number>()
  for (const [index, value] of values.entries()) {
    const first = firsts.get(value)
    if (first === undefined) firsts.set(value, index)
    else rulesAt(plan, `${section}[${index}]`)(value, field, `is also that of ${section}[${first}]`)
  }
}

const addressOf = (kind: Kind, current: Fields) => String(current[kind.address ?? kind.key])

/** Matches a section with the tenant's list. `others` are those that the file does not have. */
export async function pairUp<Entry extends object>(plan: Plan, kind: Kind, entries: Entry[]) {
  const keys = entries.map((entry) => (entry as Fields)[kind.key])
  // Two webhooks may have one address. They are matched in their order.
  if (!kind.address) requireDistinct(plan, kind.section, kind.key, keys)
  const others = await listOf(plan.api, kind)
  const pairs = entries.map((entry, index): Pair<Entry> => {
    const at = others.findIndex((other) => other[kind.key] === keys[index])
    return {
      kind,
      path: `${kind.section}[${index}]`,
      entry,
      current: at < 0 ? undefined : others.splice(at, 1)[0],
    }
  })
  return { pairs, others }
}

/** `hidden` holds the secrets to send along, of which only the names are shown. */
export function changeOf({ api }: Plan, pair: Pair<object>, hidden: Fields = {}): Change | undefined {
  const { kind, path, current } = pair
  const entry = pair.entry as Fields
  const given = pick(entry, kind.fields)
  const about = { subject: `${kind.noun} ${entry[kind.key]}`, path, level: LEVELS.manage }
  const secrets = Object.keys(hidden).map((name) => `${name}: (hidden)`)
  if (!current) {
    const body = { ...pick(entry, [kind.key, 'id']), ...given, ...hidden }
    const lines = [...describeFields({ ...pick(entry, ['id']), ...given }), ...secrets]
    const run = () => api.call((client) => resourceOf(client, kind).create(body))
    return { ...about, action: 'create', lines, run }
  }
  const { patch, lines } = differenceOf(pick(current, kind.fields), given, kind.defaults(entry))
  if (lines.length + secrets.length === 0) return undefined
  // A change of address would otherwise reset it.
  if ('email' in patch) patch.emailVerified = given.emailVerified ?? USER_DEFAULTS.emailVerified
  const run = () =>
    api.call((client) => resourceOf(client, kind).update(addressOf(kind, current), { ...patch, ...hidden }))
  return { ...about, action: 'update', lines: [...lines, ...secrets], run }
}

export function planChange(plan: Plan, change: Change | undefined): void {
  if (change) plan.changes.push(change)
}

export function planRemoval(plan: Plan, kind: Kind, other: Fields, level: number = LEVELS.manage): void {
  const subject = `${kind.noun} ${other[kind.key]}`
  const run = () => plan.api.call((client) => resourceOf(client, kind).delete(addressOf(kind, other)))
  const lines = kind.goesWith ? [kind.goesWith] : []
  if (plan.prune) plan.changes.push({ action: 'delete', subject, path: kind.section, lines, level, run })
  else plan.notes.push(`The ${subject} is not in the file. --prune deletes it.`)
}
