import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Parameters, readState } from './parameters.ts'

const anyText = fc.string({ unit: 'binary', minLength: 1 })
const anyName = fc.oneof(fc.constantFrom('scope', 'resource', '__proto__', 'constructor', 'a[b]'), anyText)
const parse = (pairs: [string, string][]) => new Parameters(new URLSearchParams(pairs).toString())
const refusal = (id: string) => expect.objectContaining({ id })

test('any name and value read back as they were sent', () => {
  fc.assert(
    fc.property(anyName, anyText, (name, value) => {
      const parameters = parse([[name, value]])
      expect([parameters.get(name), parameters.peek(name), parameters.require(name)]).toEqual([
        value,
        value,
        value,
      ])
    }),
  )
})

test('any text is read as strings that are not empty, however it is encoded', () => {
  const encoded = fc.string({ unit: fc.constantFrom(...'a = & % %4 %FF %00 + [ ] ; 🙂'.split(' ')) })
  fc.assert(
    fc.property(encoded, (text) => {
      expect(
        new Parameters(text).entries().filter(([, value]) => typeof value !== 'string' || !value),
      ).toEqual([])
    }),
  )
})

test.each(['', 'scope', 'scope=', 'scope=&scope=', 'Scope=a', 'scope[]=a', 'a=1;scope=a'])(
  '%j has no scope',
  (text) => {
    const parameters = new Parameters(text)
    expect([parameters.get('scope'), parameters.all('scope')]).toEqual([undefined, []])
    expect(() => parameters.require('scope')).toThrow(refusal('parameter_missing'))
  },
)

test('what an object inherits is no parameter', () => {
  expect(['constructor', '__proto__'].map((name) => new Parameters().get(name))).toEqual([
    undefined,
    undefined,
  ])
})

describe('a repeat', () => {
  test('is refused, and neither value is ever picked', () => {
    fc.assert(
      fc.property(anyName, anyText, anyText, (name, first, second) => {
        const parameters = parse([
          [name, first],
          [name, second],
        ])
        expect(() => parameters.get(name)).toThrow(refusal('parameter_repeated'))
        expect([parameters.peek(name), parameters.all(name)]).toEqual([undefined, [first, second]])
      }),
    )
  })

  test('is one also in another encoding, and none when a copy is empty', () => {
    expect(() => new Parameters('scope=a&%73cope=a').requireNoRepeats()).toThrow(
      refusal('parameter_repeated'),
    )
    expect(new Parameters('scope=&scope=a').get('scope')).toBe('a')
  })

  test('is allowed of resource, and of names that are not asked about', () => {
    const parameters = new Parameters('resource=a&resource=b&extra=1&extra=2')
    expect(() => parameters.requireNoRepeats(['resource', 'scope'])).not.toThrow()
    expect(() => parameters.requireNoRepeats()).toThrow('extra')
  })
})

test('encoding keeps the named parameters whole, and drops the rest', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(anyName, anyText)), (pairs) => {
      const kept = new Parameters(parse(pairs).encode(['resource']))
      expect(kept.entries()).toEqual(pairs.filter(([name]) => name === 'resource'))
    }),
  )
})

describe('state', () => {
  test('is either refused or the very bytes that were sent', () => {
    const bytes = fc.oneof(
      fc.uint8Array({ minLength: 1, maxLength: 4 }),
      anyText.map((text) => Buffer.from(text)),
    )
    fc.assert(
      fc.property(bytes, (sent) => {
        const hex = Buffer.from(sent).toString('hex')
        const read = () => readState(new Parameters(`state=${hex.replace(/../g, '%$&')}`), 'query')
        if (Buffer.from(sent).toString().includes('\uFFFD'))
          expect(read).toThrow(refusal('parameter_invalid'))
        else expect(Buffer.from(read() ?? '').toString('hex')).toBe(hex)
      }),
    )
  })

  test.each(['%0A', '%0D', '%00'])('with %s is refused only for a form', (encoded) => {
    const parameters = new Parameters(`state=a${encoded}`)
    expect(readState(parameters, 'query')).toHaveLength(2)
    expect(() => readState(parameters, 'form_post')).toThrow(refusal('parameter_invalid'))
  })
})
