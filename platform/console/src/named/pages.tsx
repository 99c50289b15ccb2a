import type { Collection } from '../api/named.ts'
import { NamedDetails } from './details.tsx'
import type { Entity } from './entity.ts'
import { NamedList } from './list.tsx'

export function namedPages<Name extends Collection, Values extends object>(entity: Entity<Name, Values>) {
  return {
    ListPage: () => <NamedList entity={entity} />,
    DetailsPage: () => <NamedDetails entity={entity} />,
  }
}
