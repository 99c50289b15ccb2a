import { expect, test } from 'vitest'
import { boundedCache, MIB } from './bounded-cache.ts'

const text = 'x'.repeat(300_000)

test.each([
  ['an object', { a: { b: [text] } }],
  ['a map', new Map([['a', { text }]])],
  ['a buffer', { bytes: Buffer.from(text) }],
])('large entries push out the oldest, with their bytes in %s', (_name, value) => {
  const cache = boundedCache(MIB)
  for (const key of 'abcde') cache.set(key, value)
  expect([...cache.keys()]).toEqual(['e', 'd', 'c'])
})

test('long keys count', () => {
  const cache = boundedCache(MIB)
  for (const key of 'abcde') cache.set(key + text, {})
  expect(cache.size).toBe(3)
})

test('an entry that is larger than the cache is kept, beside small ones', () => {
  const cache = boundedCache(100_000)
  cache.set('small', {}).set('large', { text })
  expect([...cache.keys()]).toEqual(['large', 'small'])
})
