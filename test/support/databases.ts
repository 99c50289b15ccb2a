import { randomBytes } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { MongoClient } from 'mongodb'
import { inject } from 'vitest'

// MongoDB holds a file open for each collection and index, so a whole run's databases would exhaust its limit.
const MOST_SPARES = 6
// With more rows than this, dropping and migrating is quicker than emptying.
const MOST_ROWS_TO_REMOVE = 3000

const inUse = []
const spares = []
let migratedLayout
let client

function database(name) {
  client ??= new MongoClient(inject('mongoUri'))
  return client.db(name)
}

const newName = () => `test_${randomBytes(8).toString('hex')}`

export function databaseUri(name, server = inject('mongoUri')) {
  return server.replace(/^(mongodb:\/\/[^/?]+)[^?]*/, `$1/${name}`)
}

function untilTheFileEnds(name) {
  inUse.push(name)
  return databaseUri(name)
}

/** The address of a database on the run's MongoDB that has never been used, and that lasts until the file ends. */
export const freshDatabaseUri = () => untilTheFileEnds(newName())

/**
 * Answers what `open` makes of the address of a database without rows, which it must migrate. Making the
 * indexes is slow, so the database may be one that an earlier file left, with its migrations applied.
 */
export async function onEmptyDatabase(open) {
  const name = spares.pop() ?? newName()
  const opened = await open(untilTheFileEnds(name))
  migratedLayout ??= await layoutOf(database(name))
  return opened
}

/** All that emptying leaves. A collection without options or indexes is as good as none. */
async function layoutOf(db) {
  const layout = { migrations: await db.collection('migrations').find({}, { sort: '_id' }).toArray() }
  for (const migration of layout.migrations) delete migration.appliedAt
  for (const { name, options } of await db.listCollections().toArray()) {
    const indexes = await db.collection(name).indexes()
    if (indexes.length > 1 || Object.keys(options).length > 0) layout[`of ${name}`] = { options, indexes }
  }
  return layout
}

async function isWorthKeeping(db) {
  if (!migratedLayout || spares.length === MOST_SPARES) return false
  if ((await db.stats()).objects > MOST_ROWS_TO_REMOVE) return false
  return isDeepStrictEqual(await layoutOf(db), migratedLayout)
}

/** Empties a file's databases for later files, and drops those in which it changed more than rows. */
export async function releaseDatabases() {
  for (const name of inUse.splice(0)) {
    const db = database(name)
    if (await isWorthKeeping(db)) {
      const withRows = (await db.collections()).filter(
        ({ collectionName }) => collectionName !== 'migrations',
      )
      await Promise.all(withRows.map((collection) => collection.deleteMany()))
      spares.push(name)
    } else await db.dropDatabase()
  }
}
