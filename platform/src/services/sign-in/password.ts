import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import type { User } from '../../data/users.ts'
import { emailFault, normaliseEmail } from '../../lib/email.ts'
import { hashPassword, isImported, verifyPassword } from '../../lib/passwords.ts'
import { constantTimeEqual, keyedHash, newSecret, sha256 } from '../../lib/secrets.ts'
import { whyBarred } from '../accounts/gate.ts'
import type { TenantContext } from '../context.ts'
import { remindToVerify } from '../deliveries/mail.ts'
import { askerOf } from '../guards/askers.ts'
import { addressOf, type Count, refunding, throttle } from '../guards/throttles.ts'
import { refreshSecretOf } from '../tenants/tenants.ts'
import { accountByEmail } from '../users/by-email.ts'

export interface PasswordAttempt {
  email: string
  password: string
  /** The cookie that `browserMarkOf` made, if the browser has one. */
  browserMark?: string
  interactionId?: string
  /** Set where the link that verifies the address has been shown as well. */
  withLink?: boolean
}

/** Says that one browser has proved this account under its present password. It signs nobody in. */
export function browserMarkOf(
  context: TenantContext,
  user: Pick<User, 'id' | 'passwordHash'> | undefined,
  browser = newSecret(),
): string {
  const proved = `browser ${browser} ${user?.id} ${user?.passwordHash}`
  return `${browser}.${keyedHash(refreshSecretOf(context), proved)}`
}

/** A browser with the account's mark is counted apart from strangers, and from the user's other browsers. */
function countsOf(context: TenantContext, account: string, user: User | undefined, mark = ''): Count[] {
  const [browser = ''] = mark.split('.')
  if (constantTimeEqual(mark, browserMarkOf(context, user, browser))) {
    return [
      ['knownBrowser', browser],
      ['knownBrowsers', `${account}:${user?.generation}`],
    ]
  }
  const address = addressOf(context)
  return [
    ['accountFromAddress', `${account}:${address}`],
    ['address', address],
    ['account', account],
  ]
}

/** Answers the user whom the password proves. Every failure looks the same, and takes as long. */
export function checkPassword(context: TenantContext, attempt: PasswordAttempt): Promise<User> {
  const email = normaliseEmail(attempt.email)
  const account = sha256(email)
  // Under a lock, so that an account's simultaneous good sign-ins do not count as failures meanwhile.
  return context.platform.locks.hold(`${context.tenant.id} sign-in ${account}`, async () => {
    const user = await accountByEmail(context, email)
    const refund = await throttle(context, ...countsOf(context, account, user, attempt.browserMark))
    const matches = await verifyPassword(attempt.password, user?.passwordHash, askerOf(context)).catch(
      refunding(refund),
    )
    if (!user) throw failure('user_unknown', { email: isPlainlyAddress(email) ? email : undefined })
    // A user is named by id alone, so that deleting them leaves no address behind in events.
    const about = { subject: user.sub }
    if (!matches) throw failure(user.passwordHash ? 'password_wrong' : 'password_not_set', about)
    const barred = whyBarred(attempt.withLink ? { ...user, awaitsVerification: undefined } : user)
    if (barred === 'email_unverified')
      void remindToVerify(context, user, attempt.interactionId).catch(() => undefined)
    if (barred) throw failure(barred, about)
    await refund()
    return withOwnHash(context, user, attempt.password)
  })
}

const failure = (cause: ErrorId, story: Record<string, string | undefined>) =>
  new Refusal('sign_in_failed', { cause, story, signInBy: 'password' })

/** Anything else, such as `p@ssw0rd`, may be a password in the wrong field, and is not recorded. */
function isPlainlyAddress(text: string): boolean {
  return !emailFault(text) && /\.\p{L}{2,}$/u.test(text)
}

/** An imported hash gives way to one of ours, now that its password is known. */
async function withOwnHash(context: TenantContext, user: User, password: string): Promise<User> {
  if (!isImported(user.passwordHash as string)) return user
  const passwordHash = await hashPassword(password, askerOf(context))
  return (await context.store.users.rehash(user, passwordHash)) ? { ...user, passwordHash } : user
}
