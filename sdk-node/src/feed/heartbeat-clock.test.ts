import { expect, test } from 'vitest'
import { HeartbeatClock } from './heartbeat-clock.ts'

const SERVER = 1_800_000_000_000

test('the first heartbeat counts from the request, however late it comes', () => {
  expect(new HeartbeatClock(100).place(SERVER, 9000)).toBe(100)
})

test('heartbeats that arrive in a burst count from when they were made', () => {
  const clock = new HeartbeatClock(100)
  expect([0, 1000, 2000].map((later) => clock.place(SERVER + later, 9000))).toEqual([100, 1100, 2100])
})

test('a server clock that jumps ahead earns no credit for later', () => {
  const clock = new HeartbeatClock(0)
  clock.place(SERVER, 10)
  expect(clock.place(SERVER + 3_600_000, 1000)).toBe(1000)
  expect(clock.place(SERVER + 3_601_000, 9000)).toBe(2000)
})
