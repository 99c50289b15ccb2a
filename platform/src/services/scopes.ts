import { managementAudience } from '../contracts/addresses.ts'
import { type FieldError, Refusal, requireValid } from '../contracts/errors/refusal.ts'
import type { EventType } from '../contracts/events.ts'
import { isReservedScope } from '../contracts/levels.ts'
import { LIMITS } from '../contracts/limits.ts'
import { isBuiltInScope, type NewScope, ScopeFields } from '../contracts/scopes.ts'
import { validate } from '../contracts/validation.ts'
import type { Scope } from '../data/scopes.ts'
import { newId } from '../lib/ids.ts'
import { mergePatch, withoutUnset } from '../lib/objects.ts'
import { RevisionCache } from '../lib/revision-cache.ts'
import { quote } from '../lib/text.ts'
import { perPlatform, type TenantContext } from './context.ts'
import { recordEvent } from './events.ts'
import { changeRow, firstRevision, found, type Precondition, requireVersion } from './revisions.ts'

export type ScopesByName = ReadonlyMap<string, Scope>

const caches = perPlatform(() => new RevisionCache<ScopesByName>(20_000))

export function scopesOf({ platform, tenant, store }: TenantContext): Promise<ScopesByName> {
  return caches(platform).get(tenant.id, tenant.configRevision, async () => {
    return new Map((await store.scopes.all()).map((scope) => [scope.name, scope]))
  })
}

/** Only `grantline:` scopes may lead to a token for the management API. */
export function reservedResourceFault(context: TenantContext, resources: string[] = []): FieldError | false {
  const index = resources.indexOf(managementAudience(context.platform.settings.publicUrl))
  return (
    index >= 0 && {
      path: `resources[${index}]`,
      message: 'is the management API’s audience, which is reserved',
    }
  )
}

export async function getScope(context: TenantContext, name: string): Promise<Scope> {
  return found(await context.store.scopes.byName(name), 'scope', name)
}

export async function createScope(context: TenantContext, input: NewScope): Promise<Scope> {
  requireValid(
    isBuiltInScope(input.name) && { path: 'name', message: 'is built in, so every tenant has it already' },
    isReservedScope(input.name) && {
      path: 'name',
      message: 'must not start with grantline:, which is reserved',
    },
    reservedResourceFault(context, input.resources),
  )
  // In turns, so that a burst cannot pass the limit by more than one for each other instance.
  const scope = await context.platform.turns.take(`${context.tenant.id} scopes`, async () => {
    if ((await context.store.scopes.count()) >= LIMITS.scopesPerTenant) {
      throw new Refusal('limit_reached', {
        description: `A tenant has at most ${LIMITS.scopesPerTenant} scopes.`,
      })
    }
    return context.store.scopes.insert({
      id: newId('scope'),
      resources: [],
      ...input,
      ...firstRevision(context.now()),
    })
  })
  if (!scope)
    throw new Refusal('already_exists', { description: `The scope ${quote(input.name)} already exists.` })
  await announce(context, 'scope.created', scope)
  return scope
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
      const current = withoutUnset({
        displayName: row.displayName,
        description: row.description,
        resources: row.resources,
      })
      const { displayName, description, resources = [] } = validate(ScopeFields, mergePatch(current, patch))
      requireValid(reservedResourceFault(context, resources))
      return context.store.scopes.revise(row, { displayName, description, resources }, context.now())
    },
  )
  await announce(context, 'scope.updated', scope, Object.keys(patch))
  return scope
}

export async function deleteScope(context: TenantContext, name: string, precondition: Precondition) {
  const scope = await getScope(context, name)
  requireVersion(scope, precondition)
  await context.store.scopes.remove(scope.id)
  await announce(context, 'scope.deleted', scope)
}

async function announce(context: TenantContext, type: EventType, { name }: Scope, changed?: string[]) {
  await context.store.tenant.configChanged()
  await recordEvent(context, type, { data: { name, changed } })
}
