import { expect, test } from 'vitest'
import { RevocationSet } from './revocation-set.ts'

test('an entry is forgotten once the latest for its id has expired', () => {
  const set = new RevocationSet()
  set.add({ number: 1, kind: 'user', id: 'usr_1', expires_at: 2000 })
  set.add({ number: 2, kind: 'user', id: 'usr_1', generation: 1, expires_at: 1000 })
  set.prune(1_500_000)
  expect(set.revokes([['usr_1', 5]])).toBe(true)
  set.prune(2_000_000)
  expect(set.revokes([['usr_1', 0]])).toBe(false)
})
