import { failure, quote } from './errors.ts'

// JavaScript callers and unset environment variables get past the types, so options are checked once, early.

// Node's timers fire at once when given more.
const LONGEST_TIMER_MS = 2 ** 31 - 1

export function requireOption(holds: unknown, message: string): asserts holds {
  if (!holds) throw failure('options_invalid', message)
}

/**
 * Makes the check that an object has no key but the accepted ones. A misspelt option would otherwise take
 * its default, which for `scopes` lets every token through. A good object costs it no allocation.
 */
export function keyCheck<Options>(what: string, accepted: Record<keyof Options, true>) {
  const known = new Set(Object.keys(accepted))
  const list = [...known].join(', ')
  return (options: unknown): void => {
    if (options === undefined) return
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
      throw failure('options_invalid', `Expected an object for ${what}. The accepted keys are: ${list}.`)
    }
    for (const key in options) {
      if (known.has(key)) continue
      throw failure(
        'options_invalid',
        `Unknown key ${quote(key)} in ${what}. The accepted keys are: ${list}.`,
      )
    }
  }
}

export function textOption(name: string, value: unknown): string {
  requireOption(typeof value === 'string' && value !== '', `${name} must be a string that is not empty.`)
  return value
}

export function numberOption(name: string, value: unknown, least: number, most = LONGEST_TIMER_MS): number {
  requireOption(
    typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
    `${name} must be a whole number from ${least} to ${most}.`,
  )
  return value
}

export function timeoutOption(value: unknown = 5000): number {
  return numberOption('timeoutMs', value, 1)
}

export function isWebAddress(value: unknown): value is string {
  return typeof value === 'string' && /^https?:\/\/[^\s?#@]+$/.test(value) && URL.canParse(value)
}

/** An issuer has no trailing slash, and one that was pasted with it means the same. */
export function issuerOption(value: unknown): string {
  requireOption(
    isWebAddress(value),
    `issuer is ${quote(value)}, expected an address such as https://auth.example.com/t/acme.`,
  )
  return value.replace(/\/$/, '')
}

// RFC 6749 §3.3
const SCOPE = /^[\x21\x23-\x5b\x5d-\x7e]+$/

export function scopesOption(value: unknown = []): readonly string[] {
  requireOption(
    Array.isArray(value) && value.every((scope) => typeof scope === 'string' && SCOPE.test(scope)),
    "scopes must be an array with one scope in each string, such as ['orders:read', 'orders:write'].",
  )
  return value
}

/** Revocations are kept an hour longer than any token lives, which a tolerance must stay well within. */
export function clockToleranceOption(value: unknown = 0): number {
  return numberOption('clockToleranceSeconds', value, 0, 300)
}

export function retriesOption(value: unknown = 2): number {
  return numberOption('retries', value, 0, 10)
}
