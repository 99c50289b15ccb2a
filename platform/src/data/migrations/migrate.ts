import { setTimeout as sleep } from 'node:timers/promises'
import type { mongo } from 'mongoose'
import { StartupError } from '../../lib/startup-error.ts'
import { indexes } from './001-indexes.ts'
import { workerIndexes } from './002-worker-indexes.ts'
import { accounts } from './003-accounts.ts'
import { members } from './004-members.ts'
import { billing } from './005-billing.ts'
import { protocolExtensions } from './006-protocol-extensions.ts'
import { imports } from './007-imports.ts'
import { tokenTypes } from './008-token-types.ts'
import { outboxes } from './009-outboxes.ts'
import { erasures } from './010-erasures.ts'
import { Lease } from './lease.ts'

/** A migration's number is its place here, from 1. Released ones never change. */
const MIGRATIONS = [
  indexes,
  workerIndexes,
  accounts,
  members,
  billing,
  protocolExtensions,
  imports,
  tokenTypes,
  outboxes,
  erasures,
]

const WAIT_MS = 100

const recordOf = (database: mongo.Db) =>
  database.collection<{ _id: number; name: string; appliedAt: Date }>('migrations')

/** How many migrations the database has had. Refuses one that has had more than this release knows. */
export async function versionOf(database: mongo.Db): Promise<number> {
  const [newest] = await recordOf(database).find().sort({ _id: -1 }).limit(1).toArray()
  const version = newest?._id ?? 0
  if (version <= MIGRATIONS.length) return version
  throw new StartupError(
    `The database is at version ${version}, and this release knows only ${MIGRATIONS.length}. Run a newer release.`,
  )
}

/** One process migrates while the others wait. Answers the migrations that this one applied. */
export async function migrate(database: mongo.Db, now: Date): Promise<string[]> {
  const lease = new Lease(database)
  const applied: string[] = []
  try {
    for (;;) {
      const version = await versionOf(database)
      const next = MIGRATIONS[version]
      if (!next) return applied
      if (!(await lease.take())) await sleep(WAIT_MS)
      // The last holder may have finished between the look at the version and the taking.
      else if ((await versionOf(database)) === version) {
        await next.run(database)
        const fields = { name: next.name, appliedAt: now }
        await recordOf(database).updateOne({ _id: version + 1 }, { $setOnInsert: fields }, { upsert: true })
        applied.push(`${version + 1} ${next.name}`)
      }
    }
  } finally {
    await lease.release()
  }
}
