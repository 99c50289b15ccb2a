import { Secret, TOTP } from 'otpauth'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Interaction } from '../../data/interactions.ts'
import type { User } from '../../data/users.ts'
import { newId } from '../../lib/ids.ts'
import type { TenantContext } from '../context.ts'
import { throttle } from '../guards/throttles.ts'
import { brandOf } from '../tenants/branding.ts'
import { addFactor, type Enrolment } from './factors.ts'

// RFC 6238, with the parameters that every authenticator has: SHA-1, six digits, 30 seconds.

const bindingOf = ({ tenant }: TenantContext, user: Pick<User, 'id'>) => `${tenant.id} totp ${user.id}`

export const sealSeed = (context: TenantContext, user: Pick<User, 'id'>, seed: Buffer) =>
  context.platform.cipher.seal(seed, bindingOf(context, user))

export const openSeed = (context: TenantContext, user: User, sealed: string) =>
  context.platform.cipher.open(sealed, bindingOf(context, user))

function generatorOf(context: TenantContext, user: User, sealedSeed: string): TOTP {
  const secret = Secret.fromHex(openSeed(context, user, sealedSeed).toString('hex'))
  // A colon parts the two names in the URI. Long ones would not fit a QR code that a phone can read.
  const issuer = [...brandOf(context).name.replaceAll(':', ' ')].slice(0, 40).join('')
  return new TOTP({ secret, issuer, label: [...user.email].slice(0, 100).join('') })
}

/** The time step that the code belongs to. One step either way allows for clocks and slow fingers. */
function stepOf(context: TenantContext, generator: TOTP, typed: string): number | undefined {
  const [token, timestamp] = [typed.normalize('NFKC').replace(/[\s-]/g, ''), context.now().getTime()]
  const offset = /^\d{6}$/.test(token) ? generator.validate({ token, timestamp, window: 1 }) : null
  return offset === null ? undefined : generator.counter({ timestamp }) + offset
}

export async function spendTotpCode(context: TenantContext, user: User, typed: string): Promise<void> {
  const { totp } = user
  // By authenticator, so that one which replaces a thief's does not start with its allowance used up.
  const { id } = totp ?? user
  const refund = await throttle(context, ['totp', id], ['totpInADay', id])
  const step = totp && stepOf(context, generatorOf(context, user, totp.sealedSeed), typed)
  if (!totp || !step || !(await context.store.users.spendTotpStep(user.id, totp.id, step, context.now())))
    throw new Refusal('code_wrong', {
      story: { subject: user.sub, reason: step ? 'already used' : 'wrong' },
      signInBy: 'totp',
    })
  await refund()
}

/** The seed to show. It stays the same while the user goes to their authenticator and comes back. */
export async function draftSeed(context: TenantContext, { id, seedDraft }: Interaction, user: User) {
  let sealedSeed = seedDraft?.userId === user.id ? seedDraft.sealedSeed : undefined
  if (!sealedSeed) {
    sealedSeed = sealSeed(context, user, Buffer.from(new Secret().bytes))
    await context.store.interactions.note(id, { seedDraft: { userId: user.id, sealedSeed } })
  }
  const generator = generatorOf(context, user, sealedSeed)
  return { uri: generator.toString(), key: generator.secret.base32 }
}

/** A code shows that the authenticator has the seed. It replaces any earlier authenticator. */
export function enrolTotp(
  context: TenantContext,
  { seedDraft }: Interaction,
  user: User,
  typed: string,
): Promise<Enrolment> {
  if (seedDraft?.userId !== user.id) throw new Refusal('step_not_due')
  const { sealedSeed } = seedDraft
  const lastStep = stepOf(context, generatorOf(context, user, sealedSeed), typed)
  if (!lastStep) throw new Refusal('code_wrong', { story: { subject: user.sub, reason: 'wrong' } })
  return addFactor(context, user, 'totp', (row) => {
    if (row.totp?.sealedSeed === sealedSeed) throw new Refusal('step_not_due')
    return { totp: { id: newId('factor'), sealedSeed, lastStep, createdAt: context.now() } }
  })
}
