import { afterEach, expect, test, vi } from 'vitest'
import { FairQueue } from './slow-work.ts'

afterEach(() => void vi.useRealTimers())

/** A queue of one slot, which is taken until `open` is called. Time passes only by the cost of each piece. */
function scene() {
  let [time, open] = [0, () => {}]
  const queue = new FairQueue(1, () => time)
  const [done, refused, asked]: [string[], string[], Promise<unknown>[]] = [[], [], []]
  void queue.run({ tenantId: 'first' }, () => new Promise<void>((resolve) => (open = resolve)))
  function ask(
    tenantId: string,
    { count = 1, cost = 1, address = '', hasLeft = () => false, isJob = false } = {},
  ) {
    const work = async () => {
      time += cost
      done.push(tenantId + address)
    }
    const asker = { tenantId, caller: isJob ? undefined : { address, hasLeft } }
    for (let one = 0; one < count; one++)
      asked.push(queue.run(asker, work).catch(({ id }) => refused.push(`${tenantId}${address} ${id}`)))
  }
  async function finish() {
    open()
    await Promise.all(asked)
    return done
  }
  return { ask, finish, refused }
}

test('tenants get the same time, however many pieces they bring and whatever each costs', async () => {
  const { ask, finish } = scene()
  ask('S', { count: 3, cost: 30 })
  ask('q', { count: 6, cost: 11 })
  expect((await finish()).join('')).toBe('SqqqSqqqS')
})

test('within a tenant, addresses take turns', async () => {
  const { ask, finish } = scene()
  ask('t', { count: 3, address: '1' })
  ask('t', { count: 2, address: '2' })
  expect((await finish()).join(' ')).toBe('t1 t2 t1 t2 t1')
})

test('a full queue refuses the address that filled it, and no other address, tenant or job', async () => {
  const { ask, finish, refused } = scene()
  ask('t', { count: 102, address: '1' })
  ask('t', { address: '2' })
  ask('t', { isJob: true })
  ask('other')
  expect(await finish()).toEqual(expect.arrayContaining(['t2', 't', 'other']))
  expect(refused).toEqual(Array(3).fill('t1 tenant_overloaded'))
})

test('what its caller has abandoned is not done, and takes no room', async () => {
  const { ask, finish, refused } = scene()
  let isGone = false
  ask('t', { count: 100, address: '1', hasLeft: () => isGone })
  ask('u', { hasLeft: () => isGone })
  isGone = true
  ask('t', { count: 100, address: '2' })
  expect(await finish()).toEqual(Array(100).fill('t2'))
  expect(refused).toHaveLength(101)
})

test('a request waits twenty seconds at most, and a job for as long as it takes', async () => {
  vi.useFakeTimers()
  const { ask, finish, refused } = scene()
  ask('request')
  ask('job', { isJob: true })
  await vi.advanceTimersByTimeAsync(21_000)
  expect([await finish(), refused]).toEqual([['job'], ['request tenant_overloaded']])
})
