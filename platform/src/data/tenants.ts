import { Schema } from 'mongoose'
import type { MemberRole } from '../contracts/levels.ts'
import type { Branding, TenantSettings } from '../contracts/tenants.ts'
import { boundedCache, MIB } from '../lib/bounded-cache.ts'
import type { ConfigState } from './core/config-changes.ts'
import type { Sequel } from './core/notes.ts'
import { DEFAULT_PAGE_SIZE, decodeCursor, type Page, type PageRequest, pageOf } from './core/paging.ts'
import { RevisedRepository, readConfirmed } from './core/revised.ts'
import {
  contractValue,
  type Filter,
  keyOf,
  type RevisedRow,
  requiredDate,
  requiredNumber,
  requiredString,
  revisedFields,
  rowOf,
  type Table,
  type TableDefinition,
} from './core/table.ts'

export interface Member {
  /** A user of the built-in tenant. */
  userId: string
  role: MemberRole
  createdAt: Date
  /** Set while their account is being deleted, so that no other owner leaves counting on them. */
  leaving?: boolean
}

/** What Stripe last said. */
export interface Subscription {
  id: string
  plan: string
  status: string
  periodEnd: Date
  cancelsAt?: Date
  /** Set while a payment is overdue. */
  graceEndsAt?: Date
}

/** A tenant is its own tenant: its `id` is its `tenantId`. */
export interface Tenant extends RevisedRow, ConfigState {
  slug: string
  name: string
  /** `pending` and `abandoned` belong to a sign-up. `deleted` is the tombstone that keeps the slug. */
  status: 'pending' | 'abandoned' | 'active' | 'deleted'
  /** In this row, so that one conditional write can keep the last owner. */
  members: Member[]
  settings: TenantSettings
  branding?: Branding
  logoId?: string
  /** Keys the hash that makes a refresh token's successor. Encrypted. */
  refreshSecret?: string
  /** When the schedule next looks at its signing keys. */
  keysReviewAt?: Date
  /** The ledger's hours before this have their totals. Absent once a deleted tenant's last hour has. */
  usageClosedUntil?: Date
  stripeCustomerId?: string
  subscription?: Subscription
  /** When Stripe is next asked about the subscription. */
  dueAt?: Date
  /** The numbers of the last look at Stripe that was begun, and of the last that was stored. */
  syncBegun?: number
  syncStored?: number
}

/** Whether its sign-up went through. */
export const isCommitted = (tenant: Tenant | undefined) =>
  tenant?.status === 'active' || tenant?.status === 'deleted'

export const TENANTS: TableDefinition<Tenant> = {
  collection: 'tenants',
  hasOutbox: true,
  fields: {
    slug: requiredString,
    name: requiredString,
    status: { ...requiredString, enum: ['pending', 'abandoned', 'active', 'deleted'] },
    members: [
      { _id: false, userId: requiredString, role: requiredString, createdAt: requiredDate, leaving: Boolean },
    ],
    settings: contractValue,
    branding: Schema.Types.Mixed,
    logoId: String,
    refreshSecret: String,
    configRevision: requiredNumber,
    configChanges: Schema.Types.Mixed,
    keysReviewAt: Date,
    usageClosedUntil: Date,
    stripeCustomerId: String,
    subscription: Schema.Types.Mixed,
    dueAt: Date,
    syncBegun: Number,
    syncStored: Number,
    ...revisedFields,
  },
  stamp: ['revision', 'status', 'configRevision', 'configChanges'],
}

export class TenantRecord extends RevisedRepository<Tenant> {
  read(): Promise<Tenant | undefined> {
    return this.get(this.tenantId)
  }

  /** Commits or abandons a sign-up. Of the two, only the first to arrive happens. */
  settle(status: 'active' | 'abandoned'): Promise<Tenant | undefined> {
    return this.update({ id: this.tenantId, status: 'pending' }, { $set: { status } })
  }

  /** Does nothing if the tenant has changed since it was read, for then its settings may call for another look. */
  async reviewKeysAt(read: Tenant, keysReviewAt: Date): Promise<void> {
    await this.update({ id: this.tenantId, revision: read.revision }, { $set: { keysReviewAt } })
  }

  /** Without a time, for good. */
  async usageClosed(until: Date | undefined): Promise<void> {
    const behind = until ? { $lt: until } : { $exists: true }
    await this.assign({ id: this.tenantId, usageClosedUntil: behind }, { usageClosedUntil: until })
  }

  async becomeCustomer(stripeCustomerId: string, replaced?: string): Promise<void> {
    await this.assign(
      { id: this.tenantId, stripeCustomerId: replaced ?? { $exists: false } },
      { stripeCustomerId },
      { $inc: { revision: 1 } },
    )
  }

  /** It counts as a look that was begun, so that one already under way does not put the next off. */
  async billingDue(dueAt: Date): Promise<void> {
    await this.update(this.#customer, { $min: { dueAt }, $inc: { syncBegun: 1 } })
  }

  beginSync(retryAt: Date): Promise<Tenant | undefined> {
    return this.update(this.#customer, { $set: { dueAt: retryAt }, $inc: { syncBegun: 1 } })
  }

  /** Does nothing if the row has changed since it was read. It stays due if a later look was begun. */
  storeSync(
    read: Tenant,
    number: number,
    next: Pick<Tenant, 'subscription' | 'dueAt'> & { changed: boolean },
    sequel?: Sequel,
  ) {
    const { id, revision, syncBegun, syncStored = { $exists: false } } = read
    const fields = {
      subscription: next.subscription,
      syncStored: number,
      ...(syncBegun === number && { dueAt: next.dueAt }),
    }
    return this.assign(
      { id, revision, syncBegun, syncStored },
      fields,
      {
        $inc: { revision: Number(next.changed) },
      },
      sequel,
    )
  }

  get #customer(): Filter<Tenant> {
    return { id: this.tenantId, stripeCustomerId: { $exists: true } }
  }

  async leaveTombstone(now: Date): Promise<void> {
    await this.update(
      { id: this.tenantId },
      {
        $set: { status: 'deleted', name: 'Deleted', members: [], settings: {} },
        $unset: { refreshSecret: true, keysReviewAt: true, branding: true, logoId: true },
        $inc: { revision: 1 },
      },
    )
    await this.billingDue(now)
  }
}

/** Finds tenants, for callers that do not have one yet. */
export class TenantDirectory {
  readonly #table: Table<Tenant>
  readonly #cache = boundedCache<Tenant>(32 * MIB)

  constructor(table: Table<Tenant>) {
    this.#table = table
  }

  /** In whatever status it has now. */
  bySlug(slug: string): Promise<Tenant | undefined> {
    return readConfirmed(this.#cache, slug, {
      stamp: async (id) => {
        const stamp = await this.#table.stampReads.add(keyOf(id, id))
        return stamp && rowOf<Tenant>(stamp)
      },
      load: async () => (await this.#table.acrossTenants({ slug }, 1))[0],
    })
  }

  async byCustomer(stripeCustomerId: string): Promise<Tenant | undefined> {
    return (await this.#table.acrossTenants({ stripeCustomerId }, 1))[0]
  }

  async withMember(
    userId: string,
    { limit = DEFAULT_PAGE_SIZE, cursor }: PageRequest,
  ): Promise<Page<Tenant>> {
    const after = cursor ? decodeCursor(cursor) : undefined
    const older = after && {
      $or: [
        { createdAt: { $lt: after.createdAt } },
        { createdAt: after.createdAt, _id: { $lt: keyOf(after.id, after.id) } },
      ],
    }
    const filter = { 'members.userId': userId, status: 'active', ...older } as Filter<Tenant>
    return pageOf(await this.#table.acrossTenants(filter, limit + 1, { createdAt: -1, tenantId: -1 }), limit)
  }
}
