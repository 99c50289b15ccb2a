import { expect, test } from 'vitest'
import { RevisionCache } from './revision-cache.ts'

const loading = (value: string) => async () => value

test('an entry serves its revision and older ones, and is loaded again for a newer one', async () => {
  const cache = new RevisionCache<string>(10_000)
  const values = [2, 2, 1, 3, 2].map((revision, call) => cache.get('key', revision, loading(`call ${call}`)))
  expect(await Promise.all(values)).toEqual(['call 0', 'call 0', 'call 0', 'call 3', 'call 3'])
})

test('a failed load is not kept', async () => {
  const cache = new RevisionCache<string>(10_000)
  await expect(cache.get('key', 1, () => Promise.reject(new Error('down')))).rejects.toThrow('down')
  expect(await cache.get('key', 1, loading('up'))).toBe('up')
})

test('a failed load does not take a newer entry with it', async () => {
  const cache = new RevisionCache<string>(10_000)
  const failing = cache.get('key', 1, () => Promise.reject(new Error('down')))
  void cache.get('key', 2, loading('newer'))
  await expect(failing).rejects.toThrow('down')
  expect(await cache.get('key', 2, loading('again'))).toBe('newer')
})

test('a cache that is full in bytes drops the entry that was used longest ago', async () => {
  const cache = new RevisionCache<string>(25_000, { weigh: () => 10_000 })
  for (const key of ['a', 'b', 'a', 'c']) await cache.get(key, 1, loading(key))
  expect(await Promise.all(['a', 'c', 'b'].map((key) => cache.get(key, 1, loading('again'))))).toEqual([
    'a',
    'c',
    'again',
  ])
})

test('an entry that is older than its reader allows is loaded again', async () => {
  const cache = new RevisionCache<string>(10_000)
  await cache.get('key', 1, loading('first'))
  expect(await cache.get('key', 1, loading('second'), 3_600_000)).toBe('first')
  expect(await cache.get('key', 1, loading('third'), 0)).toBe('third')
})
