import type { ErrorId } from '../contracts/errors/catalogue.ts'
import { Refusal } from '../contracts/errors/refusal.ts'
import type { User } from '../data/users.ts'
import { epochSeconds, MINUTE } from '../lib/clock.ts'
import { emailFault, normaliseEmail } from '../lib/email.ts'
import { addressGroup } from '../lib/network-address.ts'
import { verifyPassword } from '../lib/passwords.ts'
import { sha256 } from '../lib/secrets.ts'
import type { TenantContext } from './context.ts'
import { isEstablished } from './sign-up.ts'

const WINDOW = 15 * MINUTE

/** Failures allowed in a window. One address runs out long before it can lock an account's owner out. */
const FAILURES = { accountFromAddress: 10, address: 100, account: 50 }

/** Answers the user whom the password proves. Every failure looks the same, and takes as long. */
export function checkPassword(context: TenantContext, typedEmail: string, password: string): Promise<User> {
  const email = normaliseEmail(typedEmail)
  const account = sha256(email)
  // In turns, so that an account's simultaneous good sign-ins do not count as failures meanwhile.
  return context.platform.turns.take(`${context.tenant.id} sign-in ${account}`, async () => {
    const refund = await countAttempt(context, account)
    const stored = await context.store.users.byEmail(email)
    const user = stored && (await isEstablished(context.platform, stored)) ? stored : undefined
    const matches = await verifyPassword(password, user?.passwordHash)
    // A user is named by id alone, so that deleting them leaves no address behind in events.
    const story = { subject: user?.sub, email: !user && isPlainlyAddress(email) ? email : undefined }
    const failure = (cause: ErrorId) => new Refusal('sign_in_failed', { cause, story })
    if (!user) throw failure('user_unknown')
    if (!matches) throw failure(user.passwordHash ? 'password_wrong' : 'password_not_set')
    if (user.status !== 'active') throw failure('user_disabled')
    await refund()
    return user
  })
}

/** Anything else, such as `p@ssw0rd`, may be a password in the wrong field, and is not recorded. */
function isPlainlyAddress(text: string): boolean {
  return !emailFault(text) && /\.\p{L}{2,}$/u.test(text)
}

/** Counts the attempt as a failure before it is tried, so that parallel guesses cannot slip past. */
async function countAttempt(context: TenantContext, account: string): Promise<() => Promise<unknown>> {
  const now = epochSeconds(context.now())
  const address = addressGroup(context.trace.ip ?? '')
  const add = (name: string, amount: number) =>
    context.platform.rateCounters.add(
      `${context.tenant.id}:sign-in:${Math.floor(now / WINDOW)}:${name}`,
      amount,
      WINDOW,
    )
  const counted: string[] = []
  const refund = () => Promise.all(counted.map((name) => add(name, -1)))
  for (const [limit, name] of [
    ['accountFromAddress', `${account}:${address}`],
    ['address', address],
    ['account', account],
  ] as const) {
    counted.push(name)
    if ((await add(name, 1)) > FAILURES[limit]) {
      await refund()
      throw new Refusal('sign_in_throttled', { retryAfter: WINDOW - (now % WINDOW), story: { limit } })
    }
  }
  return refund
}
