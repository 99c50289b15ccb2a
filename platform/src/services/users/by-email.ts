import type { User } from '../../data/users.ts'
import { hasSignedUp } from '../across-tenants/directory.ts'
import type { TenantContext } from '../context.ts'

/** An account whose sign-up never committed is no account. */
export async function accountByEmail(
  { platform, store }: TenantContext,
  email: string,
): Promise<User | undefined> {
  const user = await store.users.byEmail(email)
  const counts = !user?.awaitsTenantId || (await hasSignedUp(platform, user.awaitsTenantId))
  return counts ? user : undefined
}
