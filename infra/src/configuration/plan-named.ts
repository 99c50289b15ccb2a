import type { Fields } from './difference.ts'
import { listOf, type Section } from './kinds.ts'
import { NAMED_KINDS } from './named-kinds.ts'
import { changeOf, noteFaults, type Plan, pairUp, planChange, planRemoval, rulesAt } from './plan.ts'

/** Whether the tenant will have an entry of that name in that section, once the file is applied. */
export type WillHave = (section: Section, name: unknown) => boolean

export async function planNamed(plan: Plan, file: Fields): Promise<WillHave> {
  const kept = new Map<Section, Set<unknown>>()
  const keep = (section: Section, entries: Fields[]) =>
    kept.set(section, new Set(entries.map(({ name }) => name)))
  const willHave: WillHave = (section, name) => kept.get(section)?.has(name) ?? false
  for (const kind of NAMED_KINDS) {
    const entries = file[kind.section] as Fields[] | undefined
    if (!entries) {
      keep(kind.section, await listOf(plan.api, kind))
      continue
    }
    const { pairs, others } = await pairUp(plan, kind, entries)
    for (const pair of pairs) {
      const rule = rulesAt(plan, pair.path)
      noteFaults(plan, pair.path, kind.faults?.(pair.entry, plan.api.publicUrl) ?? [])
      for (const section of kind.refersTo ?? [])
        for (const [index, name] of ((pair.entry[section] ?? []) as string[]).entries())
          rule(!willHave(section, name), `${section}[${index}]`, `is not one of the tenant’s own ${section}`)
      planChange(plan, changeOf(plan, pair))
    }
    for (const other of others) planRemoval(plan, kind, other)
    keep(kind.section, plan.prune ? entries : [...entries, ...others])
  }
  return willHave
}
