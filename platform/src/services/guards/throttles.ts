import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { DAY, epochSeconds, MINUTE } from '../../lib/clock.ts'
import { addressGroup } from '../../lib/network-address.ts'
import type { TenantContext } from '../context.ts'

const WINDOW = 15 * MINUTE

const guessing = (max: number, seconds = WINDOW) => ({
  max,
  seconds,
  refusal: 'sign_in_throttled' as ErrorId,
})
const mailing = (max: number) => ({ max, seconds: WINDOW, refusal: 'mail_throttled' as ErrorId })

const THROTTLES = {
  // Wrong passwords. One address runs out long before it can use up an account's allowance.
  accountFromAddress: guessing(10),
  address: guessing(100),
  account: guessing(50),
  // A browser that has proved the account before has an allowance that no stranger can touch.
  knownBrowser: guessing(10),
  // All of them together, since a passkey or an upstream account can mark any number.
  knownBrowsers: guessing(50),
  // Wrong codes. Only someone who has passed the first factor can try one.
  totp: guessing(5),
  totpInADay: guessing(30, DAY),
  recoveryCode: guessing(10),
  // Wrong codes on the device page, for each address and each user.
  userCode: guessing(10),
  // Wrong client secrets, for one application with an imported slow hash. By address, so no stranger locks it out.
  slowSecret: { ...guessing(10), refusal: 'client_secret_throttled' as ErrorId },
  // A link outlives the window, so whoever uses up a recipient's allowance leaves them a link that works.
  mailToRecipient: mailing(3),
  mailFromAddress: mailing(30),
  mailFromAccount: mailing(10),
  mailFromTenant: mailing(200),
  // Each reads all of a user's rows.
  ownExport: { max: 5, seconds: WINDOW, refusal: 'export_throttled' as ErrorId },
}

/** A throttle, and whom it counts for. */
export type Count = [keyof typeof THROTTLES, string]

export const addressOf = ({ trace }: TenantContext) => addressGroup(trace.ip ?? '')

/**
 * Counts an attempt before it is tried, so that parallel ones cannot slip past. Answers how to take
 * the count back, for where only failures count.
 */
export async function throttle(context: TenantContext, ...counts: Count[]): Promise<() => Promise<unknown>> {
  const now = epochSeconds(context.now())
  const add = ([name, who]: Count, amount: number) => {
    const { seconds } = THROTTLES[name]
    const key = `${context.tenant.id}:${name}:${Math.floor(now / seconds)}:${who}`
    return context.platform.rateCounters.add(key, amount, seconds)
  }
  const counted: Count[] = []
  const refund = () => Promise.all(counted.map((count) => add(count, -1)))
  for (const count of counts) {
    const { max, seconds, refusal } = THROTTLES[count[0]]
    counted.push(count)
    if ((await add(count, 1)) > max) {
      await refund()
      throw new Refusal(refusal, { retryAfter: seconds - (now % seconds), story: { limit: count[0] } })
    }
  }
  return refund
}

/** For an attempt that fails before it has been tried, which is no guess. */
export const refunding = (refund: () => Promise<unknown>) => async (error: unknown) => {
  await refund()
  throw error
}
