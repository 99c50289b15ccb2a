import { afterAll, beforeAll, inject } from 'vitest'
import { Client } from '../../support/client.ts'
import { today } from '../checkouts.ts'
import { tickingClock } from '../clock.ts'
import { emptyDatabase } from '../empty-database.ts'
import { install } from '../installation.ts'
import { readRecord } from '../records.ts'
import { tenantIn } from './cast.ts'
import { restore } from './contents.ts'

/** Today's server on the release's database, at the moment of the record. The object is filled in before the tests run. */
export function useReleasedDatabase(release) {
  const held = Object.fromEntries(readRecord(release, 'held'))
  const scene = { held }
  let database

  beforeAll(async () => {
    database = await emptyDatabase()
    await restore(database.db, { indexes: readRecord(release, 'indexes'), rows: readRecord(release, 'rows') })
    const engines = { mongodbUri: database.uri, redisUrl: inject('redisUrl') }
    const grantline = await install(today, { ...engines, clock: tickingClock(held.time) })
    const tenant = tenantIn(grantline, held)
    Object.assign(scene, { grantline, tenant })
    for (const [name, client] of Object.entries(held.clients))
      scene[name] = new Client(grantline, tenant.issuer, client)
  })
  afterAll(async () => {
    await scene.grantline?.stop()
    await database.drop()
  })
  return scene
}
