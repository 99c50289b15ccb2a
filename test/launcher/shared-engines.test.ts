import { Redis } from 'ioredis'
import { MongoClient } from 'mongodb'
import { expect, inject, onTestFinished, test } from 'vitest'

test("the test run's MongoDB refuses a query that no index serves", async () => {
  const client = await MongoClient.connect(inject('mongoUri'))
  onTestFinished(() => client.close())
  const rows = client.db('shared-engines').collection('rows')
  await rows.insertOne({ colour: 'red' })

  await expect(rows.findOne({ colour: 'red' })).rejects.toMatchObject({ codeName: 'NoQueryExecutionPlans' })
})

test("the test run's Redis never evicts a key", async () => {
  const redis = new Redis({ path: new URL(inject('redisUrl')).pathname })
  onTestFinished(() => redis.disconnect())

  expect(await redis.config('GET', 'maxmemory-policy')).toContain('noeviction')
})
