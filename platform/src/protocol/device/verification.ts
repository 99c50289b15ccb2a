import { DEVICE_GRANT } from '../../contracts/applications.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Application } from '../../data/applications.ts'
import type { Token } from '../../data/tokens.ts'
import type { TenantContext } from '../../services/context.ts'
import { addressOf, throttle } from '../../services/guards/throttles.ts'
import { lineageOf } from '../../services/revocation/lineage.ts'
import type { SignedIn } from '../../services/sign-in/sessions.ts'
import { type ConsentStep, consentStep } from '../authorize/consent.ts'
import { newFamily } from '../authorize/issue-code.ts'
import { mayUseGrant } from '../permissions.ts'
import { idOfUserCode } from './user-codes.ts'

// RFC 8628 §3.3

/** A device that waits for its user's answer. */
export interface WaitingDevice {
  client: Application
  deviceCode: Token
  userCode: Token
}

/** §5.1: wrong codes are counted by address, and by user once there is one. */
export async function findDevice(
  context: TenantContext,
  code: string,
  signedIn?: SignedIn,
): Promise<WaitingDevice> {
  const { tokens, applications } = context.store
  const guessers = [addressOf(context), ...(signedIn ? [signedIn.user.id] : [])]
  const refund = await throttle(context, ...guessers.map((who): ['userCode', string] => ['userCode', who]))
  const userCode = await tokens.get(idOfUserCode(context, code))
  const deviceCode = userCode?.status === 'valid' ? await tokens.get(userCode.parentId ?? '') : undefined
  const waits = deviceCode?.status === 'inactive' && deviceCode.expiresAt > context.now()
  const client = waits ? await applications.get(deviceCode.applicationId) : undefined
  if (
    !userCode ||
    !waits ||
    client?.generation !== deviceCode.applicationGeneration ||
    !mayUseGrant(client, DEVICE_GRANT)
  )
    throw new Refusal('user_code_invalid', { story: { clientId: userCode?.clientId } })
  await refund()
  return { client, deviceCode, userCode }
}

/** What the user is asked to allow, which they always are (§5.4). If they may allow nothing, the device is told no. */
export async function consentOfDevice(context: TenantContext, device: WaitingDevice, signedIn: SignedIn) {
  try {
    return await consentStep(
      context,
      { client: device.client, scopes: device.deviceCode.scopes, prompts: [] },
      signedIn,
    )
  } catch (error) {
    if (error instanceof Refusal) await rejectDevice(context, device)
    throw error
  }
}

/** The user code is spent first, so of two answers at once one counts. */
async function spendUserCode(context: TenantContext, { userCode }: WaitingDevice): Promise<void> {
  if (!(await context.store.tokens.spend(userCode.id, context.now(), context.trace.requestId)))
    throw new Refusal('user_code_invalid', { story: { clientId: userCode.clientId } })
}

export async function rejectDevice(context: TenantContext, device: WaitingDevice): Promise<void> {
  await spendUserCode(context, device)
  await context.store.tokens.answerDevice(device.deviceCode.id, { status: 'rejected' })
}

export async function approveDevice(
  context: TenantContext,
  device: WaitingDevice,
  step: ConsentStep<'consent' | 'issue'>,
): Promise<void> {
  const { client, deviceCode } = device
  await spendUserCode(context, device)
  const family = await newFamily(context, { client, resources: deviceCode.resources }, step)
  await context.store.authorizations.append(family)
  const { subject, scopes } = family
  await context.store.tokens.answerDevice(deviceCode.id, {
    status: 'valid',
    subject,
    scopes,
    ...lineageOf(family),
  })
}
