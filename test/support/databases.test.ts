import { expect, test } from 'vitest'
import { dump } from '../storage/dump.ts'
import { releaseDatabases } from './databases.ts'
import { startGrantline } from './grantline.ts'
import { createTenant } from './tenant.ts'

/** As a file of its own would. Answers the database's name, and how many rows it began with. */
async function asOneFile(work = async () => {}) {
  const grantline = await startGrantline()
  const rows = Object.values(await dump(grantline)).flat().length
  await work(grantline)
  await grantline.stop()
  await releaseDatabases()
  return { name: grantline.db.databaseName, rows }
}

test('a database goes to the next file without its rows, and not at all once its layout has changed', async () => {
  const first = await asOneFile(createTenant)
  const second = await asOneFile(({ db }) => db.collection('users').createIndex({ nickname: 1 }))
  const third = await asOneFile()

  expect(second).toEqual(first)
  expect(third.name).not.toBe(first.name)
})
