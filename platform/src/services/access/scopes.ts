import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import {
  NewScope,
  reservedResourceFault,
  ScopeFields,
  ScopePatch,
  Scope as ShownScope,
  scopeFaults,
} from '../../contracts/scopes.ts'
import { patched } from '../../contracts/validation.ts'
import type { Scope } from '../../data/scopes.ts'
import { NamedEntity } from '../entities/named-entity.ts'
import { cachedConfiguration } from '../rows/configuration.ts'

export type ScopesByName = ReadonlyMap<string, Scope>

export const scopesOf = cachedConfiguration<ScopesByName>(
  async (store) => new Map((await store.scopes.all()).map((scope) => [scope.name, scope])),
)

export const scopeEntity = new NamedEntity({
  noun: 'scope',
  limit: LIMITS.scopesPerTenant,
  shapes: { fields: ScopeFields, created: NewScope, patch: ScopePatch, shown: ShownScope },
  rows: (store) => store.scopes,
  toRow({ platform }, input) {
    requireValid(...scopeFaults(input, platform.settings.publicUrl))
    return { resources: [], ...input }
  },
  toChange({ platform }, row, patch) {
    const { resources = [], ...others } = patched(ScopeFields, row, patch)
    requireValid(reservedResourceFault(resources, platform.settings.publicUrl))
    return { ...others, resources }
  },
})
