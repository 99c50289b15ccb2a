import { newId } from '../../lib/ids.ts'
import { unique } from '../../lib/objects.ts'
import type { TenantContext } from '../context.ts'
import { sealAddress } from '../events/addresses.ts'
import { withEvent } from '../events/events.ts'
import { revoke, revokeWith } from '../revocation/revocations.ts'
import { changeRow, found, type Precondition } from '../rows/revisions.ts'
import { getUser } from './users.ts'

/** Deletes a user, and has the cascade clear them from the logs. One who was deleted earlier can still be erased. */
export async function eraseUser(
  context: TenantContext,
  subject: string,
  precondition: Precondition,
): Promise<void> {
  const { users } = context.store
  if (!precondition && !(await users.bySub(subject))) return eraseDeleted(context, subject)
  await changeRow(
    () => getUser(context, subject),
    precondition,
    async (read) => {
      const { email, pendingEmail, identities = [] } = read
      const addresses = unique([email, pendingEmail, ...identities.map((identity) => identity.email)])
      const sealedAddresses = addresses.flatMap((address) => (address ? sealAddress(context, address) : []))
      return revokeWith(
        context,
        { kind: 'user', targetId: read.id, erasure: { subject, sealedAddresses } },
        { rows: users, read, change: 'remove' },
        await withEvent(context, 'user.deleted', { subject, data: { erased: true } }),
      )
    },
  )
}

async function eraseDeleted(context: TenantContext, subject: string): Promise<void> {
  const last = await context.store.events.lastDeletionOf(subject)
  const isLeft = last?.type === 'user.deleted' && !('erased' in last.data)
  const { id, sealedName } = found(isLeft ? last : undefined, 'user', subject)
  const erasure = { subject, sealedAddresses: sealedName ? [sealedName] : [] }
  const event = await withEvent(context, 'user.erased', { subject, once: id })
  // All that was theirs has been revoked already, so the row names nobody.
  await revoke(context, { kind: 'user', targetId: newId('user'), erasure }, event)
}
