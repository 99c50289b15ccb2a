import { requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import { type NewScope, reservedResourceFault, ScopeFields, scopeFaults } from '../../contracts/scopes.ts'
import { validate } from '../../contracts/validation.ts'
import type { Scope } from '../../data/scopes.ts'
import { newId } from '../../lib/ids.ts'
import { mergePatch, withoutUnset } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { cachedConfiguration, insertWithinLimit } from '../rows/configuration.ts'
import { changeRow, firstRevision, found, type Precondition, requireVersion } from '../rows/revisions.ts'

export type ScopesByName = ReadonlyMap<string, Scope>

export const scopesOf = cachedConfiguration<ScopesByName>(
  async (store) => new Map((await store.scopes.all()).map((scope) => [scope.name, scope])),
)

export async function getScope(context: TenantContext, name: string): Promise<Scope> {
  return found(await context.store.scopes.byName(name), 'scope', name)
}

export async function createScope(context: TenantContext, input: NewScope): Promise<Scope> {
  requireValid(...scopeFaults(input, context.platform.settings.publicUrl))
  const scope = await insertWithinLimit(
    context,
    { rows: context.store.scopes, noun: 'scope', limit: LIMITS.scopesPerTenant },
    { id: newId('scope'), resources: [], ...input, ...firstRevision(context.now()) },
  )
  await recordEvent(context, 'scope.created', { data: { name: scope.name } })
  return scope
}

function fieldsOf({ displayName, description, resources = [], restricted, claims }: Partial<Scope>) {
  return { displayName, description, resources, restricted, claims }
}

export async function updateScope(
  context: TenantContext,
  name: string,
  patch: object,
  precondition: Precondition,
) {
  const scope = await changeRow(
    () => getScope(context, name),
    precondition,
    (row) => {
      const current = withoutUnset(fieldsOf(row))
      const fields = fieldsOf(validate(ScopeFields, mergePatch(current, patch)))
      requireValid(reservedResourceFault(fields.resources, context.platform.settings.publicUrl))
      return context.store.scopes.revise(row, fields, context.now())
    },
  )
  await recordEvent(context, 'scope.updated', { data: { name, changed: Object.keys(patch) } })
  return scope
}

export async function deleteScope(context: TenantContext, name: string, precondition: Precondition) {
  const scope = await getScope(context, name)
  requireVersion(scope, precondition)
  await context.store.scopes.remove(scope.id)
  await recordEvent(context, 'scope.deleted', { data: { name } })
}
