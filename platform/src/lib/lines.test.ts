import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { type EndTurn, Lines } from './lines.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const stays = () => false
const outcomeOf = (turn: unknown) =>
  Promise.resolve(turn).then(
    () => 'begun',
    ({ id }) => id,
  )

test('a turn that ends goes to the first who is still waiting, once', async () => {
  const lines = new Lines()
  const end = lines.enter('key', 1, stays) as EndTurn
  const outcomes: string[] = []
  for (const hasLeft of [() => true, stays, stays])
    void outcomeOf(lines.enter('key', 1, hasLeft)).then((outcome) => outcomes.push(outcome))
  expect(lines.enter('other', 1, stays)).toBeTypeOf('function')
  end()
  end()
  await vi.advanceTimersByTimeAsync(0)
  expect(outcomes).toEqual(['tenant_overloaded', 'begun'])
})

test('a burst waits, and a backlog is refused at once', async () => {
  const lines = new Lines()
  const enter = () => outcomeOf(lines.enter('key', 1, stays))
  for (let one = 0; one < 300; one++) void enter()
  await vi.advanceTimersByTimeAsync(1100)
  expect(enter).toThrow('its share')
})

test('neither a wait nor a turn lasts for ever', async () => {
  const lines = new Lines()
  lines.enter('key', 1, stays)
  const waiting = outcomeOf(lines.enter('key', 1, stays))
  await vi.advanceTimersByTimeAsync(61_000)
  expect(await waiting).toBe('tenant_overloaded')
  expect(lines.enter('key', 1, stays)).toBeTypeOf('function')
})
