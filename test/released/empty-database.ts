import { MongoClient } from 'mongodb'
import { databaseUri } from '../support/databases.ts'
import { uniqueName } from '../support/tenant.ts'

/** A database on the run's MongoDB that has had no migration. */
export async function emptyDatabase() {
  const uri = databaseUri(uniqueName('released'))
  const mongo = await MongoClient.connect(uri)
  const db = mongo.db()
  return { uri, db, drop: () => db.dropDatabase().finally(() => mongo.close()) }
}
