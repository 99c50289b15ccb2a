import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { whileProgressing } from './progress.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const minutes = (count: number) => new Promise((done) => setTimeout(done, count * 60_000))

/** A job whose batches take these many minutes. Answers how it ended, and the batches that it began. */
async function outcomeOf(batches: number[], stopping = { aborted: false }) {
  const begun: number[] = []
  const ended = whileProgressing(stopping, async (watched) => {
    for (const length of batches) {
      if (watched.aborted) return
      begun.push(length)
      await minutes(length)
    }
  }).then(
    () => 'completed',
    (error) => error.name,
  )
  await vi.runAllTimersAsync()
  return [await ended, begun]
}

test('a job may run for as long as it makes progress', async () => {
  expect(await outcomeOf([14, 14, 14])).toEqual(['completed', [14, 14, 14]])
})

test('one that makes none gives up its place, and stops if it wakes', async () => {
  expect(await outcomeOf([1, 16, 2])).toEqual(['DeadlineError', [1, 16]])
})

test('it hears that the worker is stopping', async () => {
  expect(await outcomeOf([1], { aborted: true })).toEqual(['completed', []])
})
