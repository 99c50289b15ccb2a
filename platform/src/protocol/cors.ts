import type { TenantContext } from '../services/context.ts'

/**
 * Whether a page at this origin may read the answer. A preflight, or a request too broken to name
 * its application, is answered for the origins of all the tenant's applications.
 */
export async function mayCallFrom(
  { store }: TenantContext,
  origin: string,
  clientId: string | undefined,
): Promise<boolean> {
  const client = clientId ? await store.applications.byClientId(clientId) : undefined
  return client ? client.origins.includes(origin) : store.applications.anyHasOrigin(origin)
}
