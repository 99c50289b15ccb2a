import { expect, test } from 'vitest'
import { backoffMs } from './backoff.ts'

test.each([
  [0, 0, 125, 250],
  [3, 0, 1000, 2000],
  [5000, 0, 5000, 10_000],
  [0, 7, 7125, 7250],
])(
  'after %i failures and a Retry-After of %i, waits spread from %i to %i ms',
  (failures, after, least, most) => {
    const waits = Array.from({ length: 100 }, () => backoffMs(failures, after))
    expect(Math.min(...waits)).toBeGreaterThanOrEqual(least)
    expect(Math.max(...waits)).toBeLessThanOrEqual(most)
    expect(new Set(waits).size).toBeGreaterThan(1)
  },
)
