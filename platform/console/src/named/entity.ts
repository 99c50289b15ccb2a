import type { LucideIcon } from 'lucide-react'
import type { ComponentType, ReactNode } from 'react'
import type { Collection, Named } from '../api/named.ts'
import type { Draft } from '../ui/draft.ts'
import type { Column } from '../ui/table.tsx'

/** All that the list, the dialog and the page of a named entity differ in. */
export interface Entity<Name extends Collection, Values extends object> {
  collection: Name
  /** "scope" */
  noun: string
  description: string
  icon: LucideIcon
  columns: Column<Named<Name>>[]
  empty: { title: string; hint: ReactNode }
  name: { placeholder: string; hint: string }
  /** The form's values, for a saved one or a new one. */
  values(saved: Partial<Named<Name>>): Values
  Fields: ComponentType<{ draft: Draft<Values> }>
  /** Above the form of a saved one. */
  note?: string
  /** What deleting one does, a sentence each. */
  consequences: string[]
  belowList?: ReactNode
  belowDetails?(saved: Named<Name>): ReactNode
}

export const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1)
