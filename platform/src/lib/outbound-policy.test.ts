import { expect, test } from 'vitest'
import { OutboundPolicy } from './outbound-policy.ts'

// The rule alone is asked here. Nothing is connected to.

test.each([
  '0.0.0.0',
  '10.1.2.3',
  '100.64.0.1',
  '127.0.0.2',
  '169.254.1.1',
  '172.16.0.1',
  '192.168.1.1',
  '198.18.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '::',
  '::1',
  '::10.1.2.3',
  '::ffff:10.1.2.3',
  '64:ff9b::a01:203',
  '2002:a01:203::1',
  '2001::1',
  'fc00::1',
  'fe80::1',
  'fec0::1',
  'ff02::1',
])('%s is not public', (ip) => {
  expect(new OutboundPolicy([]).allows('hooks.example.com', ip)).toBe(false)
})

test.each(['93.184.215.14', '172.32.0.1', '::ffff:93.184.215.14', '2606:2800:21f:cb07::1'])(
  '%s is public',
  (ip) => {
    expect(new OutboundPolicy([]).allows('hooks.example.com', ip)).toBe(true)
  },
)

test('the operator’s list opens exactly the hosts, addresses and ranges that it names', () => {
  const policy = new OutboundPolicy(['Hooks.internal', '10.0.0.0/24', '192.168.1.1', 'fd00::/64'])
  const allowed = (ip, host = 'other.internal') => policy.allows(host, ip)
  expect([
    allowed('172.16.0.1', 'hooks.internal'),
    allowed('10.0.0.9'),
    allowed('::ffff:10.0.0.9'),
    allowed('192.168.1.1'),
    allowed('fd00::5'),
  ]).not.toContain(false)
  expect([
    allowed('172.16.0.1', 'a.hooks.internal'),
    allowed('10.0.1.9'),
    allowed('192.168.1.2'),
    allowed('fd00:0:0:1::5'),
  ]).not.toContain(true)
})
