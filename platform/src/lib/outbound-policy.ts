import ipaddr from 'ipaddr.js'
import { isAddressOrRange } from './network-address.ts'

// All of IPv6 that is routed on the internet. What lies outside may embed an IPv4 address.
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3')

type Address = ipaddr.IPv4 | ipaddr.IPv6

const within = (address: Address, [network, bits]: [Address, number]) =>
  address.kind() === network.kind() && address.match(network, bits)

/** Where requests that tenants aim may go: public addresses, and what the operator has listed. */
export class OutboundPolicy {
  readonly #hosts: string[]
  readonly #ranges: [Address, number][]

  constructor(allowed: string[]) {
    this.#hosts = allowed.filter((entry) => !isAddressOrRange(entry)).map((host) => host.toLowerCase())
    this.#ranges = allowed
      .filter(isAddressOrRange)
      .map((entry) =>
        ipaddr.parseCIDR(entry.includes('/') ? entry : `${entry}/${entry.includes(':') ? 128 : 32}`),
      )
  }

  lists(host: string): boolean {
    return this.#hosts.includes(host)
  }

  /** Whether `host` may be reached at `ip`, which is what it resolved to. */
  allows(host: string, ip: string): boolean {
    if (this.lists(host)) return true
    const address = ipaddr.process(ip)
    if (this.#ranges.some((range) => within(address, range))) return true
    return address.range() === 'unicast' && (address.kind() === 'ipv4' || within(address, GLOBAL_IPV6))
  }

  /** What can be told without a look-up: the URL's host is itself an address, and not an allowed one. */
  refusesLiteral(url: URL): boolean {
    const host = url.hostname.replace(/^\[|\]$/g, '')
    return isAddressOrRange(host) && !this.allows(host, host)
  }
}
