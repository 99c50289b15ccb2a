import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mergePatch, withoutUnset } from './objects.ts'

// RFC 7396, appendix A.
test.each([
  [{ a: 'b' }, { a: 'c' }, { a: 'c' }],
  [{ a: 'b' }, { b: 'c' }, { a: 'b', b: 'c' }],
  [{ a: 'b', b: 'c' }, { a: null }, { b: 'c' }],
  [{ a: ['b'] }, { a: 'c' }, { a: 'c' }],
  [{ a: { b: 'c' } }, { a: { b: 'd', c: null } }, { a: { b: 'd' } }],
  [{ a: [{ b: 'c' }] }, { a: [1] }, { a: [1] }],
  [{ a: 'b' }, ['c'], ['c']],
  [{ a: 'foo' }, null, null],
  [{ e: null }, { a: 1 }, { e: null, a: 1 }],
  [[1, 2], { a: 'b', c: null }, { a: 'b' }],
  [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
])('%j patched with %j is %j', (target, patch, result) => {
  expect(mergePatch(target, patch)).toStrictEqual(result)
})

test('a patch leaves its inputs alone, and applying it twice changes nothing more', () =>
  fc.assert(
    fc.property(fc.json(), fc.json(), (targetJson, patchJson) => {
      const [target, patch] = [JSON.parse(targetJson), JSON.parse(patchJson)]
      const once = mergePatch(target, patch)
      expect(JSON.stringify(mergePatch(once, patch))).toBe(JSON.stringify(once))
      expect(JSON.stringify([target, patch])).toBe(`[${targetJson},${patchJson}]`)
    }),
  ))

test('__proto__ in a patch is a field like any other', () => {
  const json = '{"__proto__":{"polluted":true}}'
  const merged = mergePatch({}, JSON.parse(json))
  expect(JSON.stringify(merged)).toBe(json)
  expect(merged).not.toHaveProperty('polluted')
})

test('withoutUnset drops undefined, and keeps every other empty value', () => {
  expect(withoutUnset({ a: undefined, b: null, c: 0, d: '', e: false })).toStrictEqual({
    b: null,
    c: 0,
    d: '',
    e: false,
  })
})
