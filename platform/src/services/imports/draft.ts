import { bad } from './values.ts'

/** A user as a file describes them, before anything is checked against the tenant. */
export class Draft {
  /** In the management API's names, with `passwordHash` beside them. */
  readonly fields: Record<string, unknown> = {}
  /** What counts where no field gives it. */
  readonly fallbacks: Record<string, unknown> = {}
  readonly address: Record<string, unknown> = {}
  readonly identities: { provider: string; subject: string; issuer?: string; email?: string }[] = []
  readonly warnings: string[] = []
  readonly ignored: string[] = []
  roles: string[] = []
  /** In base 32, or the bytes themselves. */
  totpSeed?: string | Buffer
  hadSecondFactor = false
  selfRegistered = false
  createdAt?: Date
  lockedUntil?: Date

  set(name: string, value: unknown, path: string): void {
    if ((this.fields[name] ?? value) !== value)
      throw bad(path, `disagrees with another field that also gives ${name}`)
    this.fields[name] = value
  }

  warn(warning: string): void {
    this.warnings.push(warning)
  }
}
