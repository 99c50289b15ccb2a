import type { Logger } from 'pino'
import type { Actor } from '../contracts/events.ts'
import type { Plans } from '../contracts/plans.ts'
import type { Settings } from '../contracts/settings.ts'
import type { TenantStore } from '../data/tenant-store.ts'
import type { Tenant } from '../data/tenants.ts'
import type { Jobs } from '../gateways/jobs.ts'
import type { Mailer } from '../gateways/mailer.ts'
import type { Metrics } from '../gateways/metrics.ts'
import type { Outbound } from '../gateways/outbound.ts'
import type { RateCounters } from '../gateways/rate-counters.ts'
import type { RevocationSignal } from '../gateways/revocation-signal.ts'
import type { Payments } from '../gateways/stripe/payments.ts'
import type { Cipher } from '../lib/cipher.ts'
import type { Clock } from '../lib/clock.ts'
import { newId } from '../lib/ids.ts'
import type { Locks } from '../lib/locks.ts'

/** What one process holds for all tenants. The database is not among it: work for a tenant gets that tenant's store alone. */
export interface Platform {
  /** Without the master keys, so that nothing can come to depend on one that a rotation takes away. */
  settings: Omit<Settings, 'masterKey' | 'previousMasterKey'>
  clock: Clock
  log: Logger
  cipher: Cipher
  rateCounters: RateCounters
  jobs: Jobs
  revocationSignal: RevocationSignal
  outbound: Outbound
  /** Absent where mail is off. */
  mailer?: Mailer
  /** Absent where billing is off. */
  billing?: { payments: Payments; plans: Plans }
  /** Absent where metrics are off. */
  metrics?: Metrics
  locks: Locks
}

/** A symbol, so that it is never stored or logged with the rest of a trace. */
export const HAS_LEFT = Symbol('hasLeft')

/** Where a piece of work came from, for its events. */
export interface Trace {
  requestId: string
  ip?: string
  actor?: Actor
  /** Whether the caller has hung up. Only a request has one. */
  [HAS_LEFT]?: () => boolean
}

/** What a request counts against. Each lane has the plan's whole rate, so that a flood in one leaves the others working. */
export interface Admission {
  lane?: 'machines' | 'users' | 'pushes' | 'introspection' | 'unknownTokens' | 'feed' | 'management'
  userId?: string
}

/** One piece of work for one tenant. */
export interface TenantContext {
  readonly platform: Platform
  readonly tenant: Tenant
  readonly issuer: string
  readonly store: TenantStore
  readonly trace: Trace
  now(): Date
  /** The same tenant as it is now, with a new store. Nothing once it is deleted. */
  reopen(): Promise<TenantContext | undefined>
  /** To be called once a request has proved itself, and before it changes anything. Waits for the tenant's turn, and throws if it is over a limit. */
  admit(admission: Admission): Promise<void>
}

/** A tenant's context, for a caller who holds a level in it. */
export interface ManagementContext extends TenantContext {
  readonly level: number
}

/** For work that no request started. */
export function ownTrace(): Trace {
  return { requestId: newId('request') }
}

/** State that a service keeps once for each platform, such as a cache. It is made at first use. */
export function perPlatform<State>(create: (platform: Platform) => State): (platform: Platform) => State {
  const states = new WeakMap<Platform, State>()
  return (platform) => {
    if (!states.has(platform)) states.set(platform, create(platform))
    return states.get(platform) as State
  }
}
