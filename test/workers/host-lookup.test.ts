import { createSocket } from 'node:dgram'
import dns, { Resolver } from 'node:dns/promises'
import { once } from 'node:events'
import { syncBuiltinESMExports } from 'node:module'
import { HostLookup } from '@grantline/platform/gateways/host-lookup'
import { Outbound } from '@grantline/platform/gateways/outbound'
import { OutboundPolicy } from '@grantline/platform/lib/outbound-policy'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startReceiver } from '../support/workers.ts'

/** RFC 1035 §4.1. It gives `known…` the address 127.0.0.1, never answers for `silent…`, and knows no other name. */
async function startNameServer() {
  const socket = createSocket('udp4').on('message', (query, { port, address }) => {
    if (query.includes('silent')) return
    const question = query.subarray(12, query.indexOf(0, 12) + 5)
    const isKnown = query.includes('known')
    const isAnswered = isKnown && question.at(-3) === 1
    const counts = `818${isKnown ? 0 : 3}0001000${Number(isAnswered)}00000000`
    const answer = isAnswered ? 'c00c000100010000000000047f000001' : ''
    socket.send(
      [query.subarray(0, 2), Buffer.from(counts, 'hex'), question, Buffer.from(answer, 'hex')],
      port,
      address,
    )
  })
  await once(socket.bind(0, '127.0.0.1'), 'listening')
  onTestFinished(() => socket.close())
  return `127.0.0.1:${socket.address().port}`
}

/** The system's look-up is a stand-in too, which finds every name on loopback. */
async function outboundAllowing(...allowed) {
  const resolver = new Resolver()
  resolver.setServers([await startNameServer()])
  const system = vi.spyOn(dns, 'lookup').mockResolvedValue([{ address: '127.0.0.1', family: 4 }])
  syncBuiltinESMExports()
  const outbound = new Outbound(
    new OutboundPolicy(allowed),
    { warn: () => undefined },
    new HostLookup(resolver),
  )
  onTestFinished(() => {
    system.mockRestore()
    syncBuiltinESMExports()
    return outbound.close()
  })
  const { port } = await startReceiver()
  const reach = (host) =>
    outbound.send(`http://${host}:${port}/`, { method: 'GET', headers: {}, maxBytes: 1 }).then(
      ({ status }) => status,
      ({ message }) => message,
    )
  return { reach, askedOfSystem: () => system.mock.calls.map(([host]) => host) }
}

test('names that get no answer take no thread, and hold up no other', async () => {
  const { reach, askedOfSystem } = await outboundAllowing('127.0.0.1')
  for (let count = 0; count < 10; count++) void reach(`silent-${count}.test`)
  expect([await reach('known.test'), askedOfSystem()]).toEqual([200, []])
})

test('the system is asked for a listed name and for one that DNS does not know, and every answer is checked', async () => {
  const { reach, askedOfSystem } = await outboundAllowing('silent-but-listed.test')
  expect(await reach('silent-but-listed.test')).toBe(200)
  for (const host of ['known.test', 'in-hosts-file.test'])
    expect(await reach(host)).toContain('is a private address')
  expect(askedOfSystem()).toEqual(['silent-but-listed.test', 'in-hosts-file.test'])
})
