import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Locks } from './locks.ts'

const piece = fc.record({ key: fc.constantFrom('a', 'b'), fails: fc.boolean(), late: fc.boolean() })

test('work under one key runs in order and never overlaps, whatever fails', () =>
  fc.assert(
    fc.asyncProperty(fc.array(piece), async (pieces) => {
      const locks = new Locks()
      const steps = { a: [] as number[], b: [] as number[] }
      const outcomes: Promise<unknown>[] = []
      for (const [index, { key, fails, late }] of pieces.entries()) {
        if (late) await new Promise(setImmediate)
        const work = async () => {
          steps[key].push(index)
          await new Promise(setImmediate)
          steps[key].push(index)
          if (fails) throw new Error(`failed ${index}`)
          return index
        }
        outcomes.push(locks.hold(key, work).catch((error) => error.message))
      }
      expect(await Promise.all(outcomes)).toEqual(
        pieces.map(({ fails }, index) => (fails ? `failed ${index}` : index)),
      )
      for (const key of ['a', 'b'] as const)
        expect(steps[key]).toEqual(pieces.flatMap((one, index) => (one.key === key ? [index, index] : [])))
    }),
  ))

test('work under another key does not wait', async () => {
  const locks = new Locks()
  void locks.hold('stuck', () => new Promise(() => {}))
  expect(await locks.hold('free', async () => 'done')).toBe('done')
})
