import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Batcher } from './batcher.ts'
import { LONGEST_HOLD_MS, withDeadline } from './deadline.ts'
import { Locks } from './locks.ts'
import { RevisionCache } from './revision-cache.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const never = () => new Promise<never>(() => {})
const after = <Value>(ms: number, value: Value) => new Promise<Value>((done) => setTimeout(done, ms, value))
const outcomeOf = (work: Promise<unknown>) => work.catch((error) => error.message)

test('work that ends in time keeps its outcome, and leaves no timer', async () => {
  expect(await withDeadline('It', 10, Promise.resolve(1))).toBe(1)
  expect(await outcomeOf(withDeadline('It', 10, Promise.reject(new Error('Broken'))))).toBe('Broken')
  await vi.advanceTimersByTimeAsync(0)
  expect(vi.getTimerCount()).toBe(0)
})

test('a batch that never ends fails its callers, and the next one leaves', async () => {
  const batcher = new Batcher<string, string>(async (inputs) => (inputs.includes('stuck') ? never() : inputs))
  const stuck = outcomeOf(batcher.add('stuck'))
  await vi.advanceTimersByTimeAsync(10)
  const next = batcher.add('next')
  await vi.runAllTimersAsync()
  expect([await stuck, await next]).toEqual(['A batch took longer than 60 seconds', 'next'])
})

test('work that never ends loses its lock', async () => {
  const locks = new Locks()
  const stuck = outcomeOf(locks.hold('key', never))
  await vi.advanceTimersByTimeAsync(1000)
  const next = locks.hold('key', async () => 'next')
  await vi.runAllTimersAsync()
  expect([await stuck, await next]).toEqual(['Work under a lock took longer than 60 seconds', 'next'])
})

test('work that has waited too long for a lock is never begun, and lets nobody past the holder', async () => {
  const locks = new Locks()
  const steps: string[] = []
  const slow = (name: string) =>
    outcomeOf(
      locks.hold('key', async () => {
        steps.push(`begin ${name}`)
        steps.push(await after(0.7 * LONGEST_HOLD_MS, `end ${name}`))
      }),
    )
  const [, , third] = ['a', 'b', 'c'].map(slow)
  await vi.advanceTimersByTimeAsync(1.1 * LONGEST_HOLD_MS)
  void slow('d')
  await vi.runAllTimersAsync()
  expect(await third).toBe('Waiting for a lock took longer than 60 seconds')
  expect(steps).toEqual(['begin a', 'end a', 'begin b', 'end b', 'begin d', 'end d'])
})

test('a load that never ends leaves the cache', async () => {
  const cache = new RevisionCache<string>(10)
  const waiting = [cache.get('key', 1, never), cache.get('key', 1, async () => 'unused')].map(outcomeOf)
  await vi.runAllTimersAsync()
  expect(new Set(await Promise.all(waiting))).toEqual(
    new Set(['Loading into a cache took longer than 60 seconds']),
  )
  expect(await cache.get('key', 1, async () => 'loaded')).toBe('loaded')
})
