import { isIP } from 'node:net'
import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import type { Features } from '../../contracts/features.ts'
import type { Platform, TenantContext } from '../context.ts'
import { settingsOf } from './tenants.ts'

/** WebAuthn takes no IP address for a relying party, and browsers offer it only to a secure origin. */
function allowsPasskeys(publicUrl: string): boolean {
  const { protocol, hostname } = new URL(publicUrl)
  if (isIP(hostname) || hostname.startsWith('[')) return false
  return protocol === 'https:' || /(^|\.)localhost$/.test(hostname)
}

export function featuresOf({ settings, mailer, billing }: Platform): Features {
  const { publicUrl, signup } = settings
  return {
    publicUrl,
    signup: signup === 'open',
    mail: Boolean(mailer),
    passkeys: allowsPasskeys(publicUrl),
    billing: Boolean(billing),
  }
}

/** The built-in tenant's users are the platform's accounts, so the operator's setting decides for it. */
export function admitsNewUsers({ platform, tenant }: TenantContext): boolean {
  const setting = tenant.slug === BUILT_IN_SLUG ? platform.settings.signup : settingsOf(tenant).registration
  return setting === 'open'
}

/** The registration page can keep it to itself who has an account only by answering through mail. */
export function offersRegistration(context: TenantContext): boolean {
  return admitsNewUsers(context) && context.platform.mailer !== undefined
}
