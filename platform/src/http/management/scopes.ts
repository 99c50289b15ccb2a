import { NewScope, Scope, ScopePatch } from '../../contracts/scopes.ts'
import { createScope, deleteScope, getScope, updateScope } from '../../services/access/scopes.ts'
import { namedResourceRoutes } from './named-resource.ts'

export const scopeRoutes = namedResourceRoutes({
  noun: 'scope',
  shapes: { shown: Scope, created: NewScope, patch: ScopePatch },
  rows: (store) => store.scopes,
  present: (_context, scope) => scope,
  get: getScope,
  create: createScope,
  update: updateScope,
  remove: deleteScope,
})
