import { expect, onTestFinished, test } from 'vitest'
import { startMongoProxy } from '../storage/mongo-proxy.ts'
import { useGrantline } from '../support/grantline.ts'
import { until } from './until.ts'

const grantline = useGrantline()

test('of operations that queue behind each other in an outage, only the first waits for MongoDB', async () => {
  const proxy = await startMongoProxy(grantline.env.MONGODB_URI)
  onTestFinished(proxy.close)
  const instance = await grantline.addInstance({ MONGODB_URI: `${proxy.uri}?serverSelectionTimeoutMS=2000` })
  const { store, locks } = instance.platform
  const { tokens, revocations } = store.of('ten_none')
  const operations = [
    () => revocations.newestNumber(),
    () => revocations.newestNumber(),
    () => tokens.get('a'),
    () => tokens.append({ id: 'a' }),
    () => store.ping(),
  ]

  proxy.cut()
  const outcomes = await Promise.allSettled(operations.map((operation) => locks.hold('one', operation)))
  expect(outcomes.map(({ reason }) => reason?.name === 'NoPrimaryError')).toEqual([
    false,
    true,
    true,
    true,
    true,
  ])

  proxy.restore()
  await until(() => store.ping())
})
