import { DEVICE_GRANT } from '../../contracts/applications.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Application } from '../../data/applications.ts'
import type { Token } from '../../data/tokens.ts'
import type { TenantContext } from '../../services/context.ts'
import { addressOf, throttle } from '../../services/guards/throttles.ts'
import { lineageOf } from '../../services/revocation/lineage.ts'
import type { SignedIn } from '../../services/sign-in/sessions.ts'
import { newFamily } from '../authorize/issue-code.ts'
import { mayUseGrant } from '../permissions.ts'
import type { SignInState } from '../sign-in/conversation.ts'
import type { Granted } from '../sign-in/step.ts'
import { dueQuestion, nextStep, type Question } from '../sign-in/steps.ts'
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

/**
 * Tells the device the user's decision, unless a question is due. They are always asked for consent (§5.4).
 * If a step refuses them, the device is told no.
 */
export async function answerDevice(
  context: TenantContext,
  device: WaitingDevice,
  state: SignInState,
): Promise<Question | undefined> {
  if (state.decision?.allow === false) {
    const question = await dueQuestion(context, state)
    if (!question) await rejectDevice(context, device)
    return question
  }
  const access = { client: device.client, scopes: device.deviceCode.scopes, alwaysAsk: true }
  const next = await nextStep(context, state, access).catch(async (error) => {
    if (error instanceof Refusal) await rejectDevice(context, device)
    throw error
  })
  if (!next.question) await approveDevice(context, device, next.granted)
  return next.question
}

/** The user code is spent first, so of two answers at once one counts. */
async function spendUserCode(context: TenantContext, { userCode }: WaitingDevice): Promise<void> {
  if (!(await context.store.tokens.spend(userCode.id, context.now(), context.trace.requestId)))
    throw new Refusal('user_code_invalid', { story: { clientId: userCode.clientId } })
}

async function rejectDevice(context: TenantContext, device: WaitingDevice): Promise<void> {
  await spendUserCode(context, device)
  await context.store.tokens.answerDevice(device.deviceCode.id, { status: 'rejected' })
}

async function approveDevice(context: TenantContext, device: WaitingDevice, granted: Granted): Promise<void> {
  const { client, deviceCode } = device
  await spendUserCode(context, device)
  const family = await newFamily(context, { client, resources: deviceCode.resources }, granted)
  await context.store.authorizations.append(family)
  const { subject, scopes } = family
  await context.store.tokens.answerDevice(deviceCode.id, {
    status: 'valid',
    subject,
    scopes,
    ...lineageOf(family),
  })
}
