import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { addressGroup, isAddressOrRange } from './network-address.ts'

describe('addressGroup', () => {
  const half = fc
    .array(fc.integer({ min: 1, max: 0xffff }), { minLength: 4, maxLength: 4 })
    .map((parts) => parts.map((part) => part.toString(16)).join(':'))

  test('an IPv4 address stands alone, also when mapped into IPv6 or forwarded with a port', () => {
    fc.assert(
      fc.property(fc.ipV4(), fc.nat(65_535), (ip, port) => {
        const spellings = [ip, `::ffff:${ip}`, `${ip}:${port}`, `[::ffff:${ip}]:${port}`]
        expect(spellings.map(addressGroup)).toEqual([ip, ip, ip, ip])
      }),
    )
  })

  test('an IPv6 address counts as its /64', () => {
    fc.assert(
      fc.property(half, half, (prefix, host) => {
        expect(addressGroup(`${prefix}:${host}`)).toBe(`${prefix}::/64`)
      }),
    )
  })

  test.each([
    '2001:db8::1',
    '2001:0DB8:0000:0000:1::',
    '2001:db8::1%eth0',
    '[2001:db8::1]',
    '[2001:db8::1]:443',
  ])('%s is one more spelling of its prefix', (ip) => {
    expect(addressGroup(ip)).toBe('2001:db8:0:0::/64')
  })

  test('all that is no address shares one group, so that making text up escapes no limit', () => {
    fc.assert(
      fc.property(fc.string(), (text) => {
        expect(addressGroup(`_${text}`)).toBe('unknown')
      }),
    )
    expect(['', '[]', '256.0.0.1', '192.0.2.1:port'].map(addressGroup)).toEqual(Array(4).fill('unknown'))
  })
})

describe('isAddressOrRange', () => {
  test('takes every address, alone or with a prefix length that fits it', () => {
    fc.assert(
      fc.property(fc.ipV4(), fc.ipV6(), fc.nat(140), (four, six, length) => {
        const texts = [four, six, `${four}/${length}`, `${six}/${length}`]
        expect(texts.map(isAddressOrRange)).toEqual([true, true, length <= 32, length <= 128])
      }),
    )
  })

  test.each([
    '',
    '10',
    '10.1',
    '010.0.0.1',
    '0x0a.0.0.1',
    '10.0.0.0/',
    '10.0.0.0/8/8',
    '10.0.0.1:80',
    'example.com',
  ])('refuses %j', (text) => {
    expect(isAddressOrRange(text)).toBe(false)
  })
})
