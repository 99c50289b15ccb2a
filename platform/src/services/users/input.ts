import { Refusal } from '../../contracts/errors/refusal.ts'
import { personalWords } from '../../contracts/users.ts'
import { emailFault, normaliseEmail } from '../../lib/email.ts'
import { flawOfPassword } from '../../lib/password-rules.ts'
import type { TenantContext } from '../context.ts'

// What users type on the hosted pages. Each fault has a cause of its own, so that it can be translated.

export function checkedEmail(typed: string): string {
  if (emailFault(typed)) throw new Refusal('email_invalid')
  return normaliseEmail(typed)
}

export function checkedPassword(context: TenantContext, email: string, typed: string): string {
  const flaw = flawOfPassword(typed, personalWords(context.tenant, email))
  if (flaw) throw new Refusal(`password_${flaw}`)
  return typed
}
