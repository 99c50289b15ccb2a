import { Refusal } from '@grantline/platform'
import type { ApplicationFields } from '@grantline/platform/contracts/applications'
import type { FieldError } from '@grantline/platform/contracts/errors/refusal'
import { readPasswordHash } from '@grantline/platform/lib/password-formats'
import { checkedConfig } from '@grantline/platform/services/applications/rules'
import type { TenantContext } from '@grantline/platform/services/context'

// The server's own rules, run ahead of it, so that a dry run finds what a real one would.

export function faultsOf(check: () => unknown): FieldError[] {
  try {
    check()
    return []
  } catch (error) {
    if (error instanceof Refusal && error.particulars.errors) return error.particulars.errors
    throw error
  }
}

export function applicationFaults(publicUrl: string, fields: ApplicationFields): FieldError[] {
  // All that the rules read. Which private addresses are allowed, only the server knows.
  const platform = { settings: { publicUrl }, outbound: { policy: { refusesLiteral: () => false } } }
  return faultsOf(() => checkedConfig({ platform } as unknown as TenantContext, fields))
}

export function secretHashFault(hash: string): string | undefined {
  const read = /^sha256:[\w-]{43}$/.test(hash) || readPasswordHash(hash)
  return typeof read === 'string' ? read : undefined
}
