import type { Factor } from '../../contracts/accounts.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { User } from '../../data/users.ts'
import type { TenantContext } from '../context.ts'
import { notify } from '../deliveries/mail.ts'
import { withEvent } from '../events/events.ts'
import { found } from '../rows/revisions.ts'
import { changeUser, stillProven } from '../users/changes.ts'
import { newRecoveryCodes } from './recovery-codes.ts'

export const hasSecondFactor = ({ totp, passkeys }: User) => totp !== undefined || Boolean(passkeys?.length)

export function factorsOf({ totp, passkeys = [], recoveryCodes }: User): Factor[] {
  const shown = (type: Factor['type'], { id, createdAt, lastUsedAt }: Omit<Factor, 'type'>) => ({
    id,
    type,
    createdAt,
    lastUsedAt,
  })
  return [
    ...passkeys.map((passkey) => ({ ...shown('passkey', passkey), name: passkey.name })),
    ...(totp ? [shown('totp', totp)] : []),
    ...(recoveryCodes
      ? [{ ...shown('recovery_codes', recoveryCodes), remaining: recoveryCodes.hashes.length }]
      : []),
  ]
}

export interface Enrolment {
  user: User
  /** Made with the first factor, and shown only now. */
  recoveryCodes?: string[]
}

/**
 * `proven` is the user as they were when enrolling was allowed. If they had no second factor then and
 * have one now, that one has not been passed.
 */
export async function addFactor(
  context: TenantContext,
  proven: User,
  type: Factor['type'],
  withFactor: (user: User) => Partial<User>,
): Promise<Enrolment> {
  const codes = newRecoveryCodes(context, proven)
  const user = await changeUser(
    context,
    stillProven(context, proven),
    (row) => {
      if (hasSecondFactor(row) !== hasSecondFactor(proven)) throw new Refusal('step_not_due')
      return { ...(!hasSecondFactor(row) && { recoveryCodes: codes.stored }), ...withFactor(row) }
    },
    ({ sub }) => withEvent(context, 'user.factor_added', { subject: sub, data: { type } }),
  )
  await notify(context, 'sign-in-methods-changed', user)
  return { user, recoveryCodes: user.recoveryCodes?.id === codes.stored.id ? codes.values : undefined }
}

/** The earlier ones stop working. */
export async function renewRecoveryCodes(context: TenantContext, proven: User): Promise<string[]> {
  if (!hasSecondFactor(proven)) throw new Refusal('step_not_due')
  const { stored, values } = newRecoveryCodes(context, proven)
  await addFactor(context, proven, 'recovery_codes', () => ({ recoveryCodes: stored }))
  return values
}

/** Recovery codes go with the last factor that they stand in for. `check` sees the user as they would be. */
export async function removeFactor(
  context: TenantContext,
  read: () => Promise<User>,
  id: string,
  check?: (user: User) => Promise<void>,
): Promise<void> {
  let type: Factor['type'] | undefined
  const user = await changeUser(
    context,
    read,
    async (row) => {
      type = found(
        factorsOf(row).find((factor) => factor.id === id),
        'factor',
        id,
      ).type
      // What stays is not written back: spending a code raises no revision, and would be undone.
      const removal = {
        totp: { totp: undefined },
        passkey: { passkeys: row.passkeys?.filter((passkey) => passkey.id !== id) },
        recovery_codes: { recoveryCodes: undefined },
      }[type]
      const next = { ...row, ...removal }
      await check?.(next)
      return hasSecondFactor(next) ? removal : { ...removal, recoveryCodes: undefined }
    },
    ({ sub }) => withEvent(context, 'user.factor_removed', { subject: sub, data: { type } }),
  )
  await notify(context, 'sign-in-methods-changed', user)
}
