import type { LookupAddress } from 'node:dns'
import { lookup, Resolver } from 'node:dns/promises'
import pLimit from 'p-limit'

const MAX_WAITING = 100

// The system's look-up holds one of Node's few threads until it is answered. Two names with silent name servers
// would stop all others, those of MongoDB and the mail server too.
const oneThread = pLimit(1)

/** Finds the addresses of hosts that tenants choose. It asks DNS itself, which takes no thread. */
export class HostLookup {
  readonly #resolver: Resolver

  constructor(resolver = new Resolver({ timeout: 2000, tries: 2 })) {
    this.#resolver = resolver
  }

  /** A name that the operator has listed is theirs, and means what their system says. */
  async addressesOf(host: string, isListed: boolean): Promise<LookupAddress[]> {
    const askSystem = () => lookup(host, { all: true })
    if (isListed || host === 'localhost') return askSystem()
    const answers = await Promise.allSettled([this.#resolver.resolve4(host), this.#resolver.resolve6(host)])
    const found = answers.flatMap((answer, index) =>
      answer.status === 'fulfilled'
        ? answer.value.map((address) => ({ address, family: index ? 6 : 4 }))
        : [],
    )
    if (found.length > 0) return found
    const errors = answers.flatMap((answer) => (answer.status === 'rejected' ? answer.reason : []))
    const silence = errors.find(({ code }) => ['ETIMEOUT', 'ESERVFAIL', 'ECANCELLED'].includes(code))
    if (silence || oneThread.pendingCount >= MAX_WAITING) throw silence ?? errors[0]
    // What DNS does not know may be in the hosts file, or under a search domain.
    return oneThread(askSystem)
  }

  close(): void {
    this.#resolver.cancel()
  }
}
