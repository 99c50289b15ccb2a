import { createManagementClient, type Listing, type ManagementClient, type Schemas } from '@grantline/node'
import { issuerOf, PATHS } from '@grantline/platform/contracts/addresses'
import { LIMITS } from '@grantline/platform/contracts/limits'
import type { Terminal } from '../terminal.ts'
import { AccessToken } from './access-token.ts'
import { directRequest } from './direct-request.ts'
import { explained, patiently } from './refusals.ts'
import { partsOfIssuer, type Target } from './target.ts'

// As long as `fetch` itself waits for an answer.
const TIMEOUT_MS = 300_000

type Lister<Item> = (client: ManagementClient, page: { limit: number; cursor?: string }) => Listing<Item>

/** The SDK's client for one tenant, as a command uses it: it waits out rate limits, and fails with a `LaunchError`. */
export class Connection {
  readonly target: Target
  readonly publicUrl: string
  readonly slug: string
  readonly #address: string
  readonly #terminal: Terminal
  readonly #token: AccessToken
  readonly #client: ManagementClient

  constructor(target: Target, terminal: Terminal) {
    const { publicUrl, slug } = partsOfIssuer(target.issuer)
    this.target = target
    this.publicUrl = publicUrl
    this.slug = slug
    this.#address = target.address ?? publicUrl
    this.#terminal = terminal
    const issuer = issuerOf(this.#address, slug)
    this.#token = new AccessToken(issuer + PATHS.token, target, terminal)
    this.#client = createManagementClient({
      issuer,
      getAccessToken: () => this.#token.get(),
      timeoutMs: TIMEOUT_MS,
      retries: 0,
    })
  }

  /** Fails at once if the client does not hold the level, so call it before the first change. */
  raiseTo(level: number): Promise<void> {
    return this.#token.raiseTo(level)
  }

  /** `work` makes one request, since it runs again after a 429. */
  call<Result>(work: (client: ManagementClient) => Promise<Result>): Promise<Result> {
    return patiently(this.#terminal, () =>
      work(this.#client).catch((error) => {
        if (error.status === 401) this.#token.forget()
        throw explained(error, this.#address)
      }),
    )
  }

  /** Each page is a call of its own, so that a 429 does not start the list again. */
  async *each<Item>(lister: Lister<Item>): AsyncGenerator<Item> {
    let cursor: string | undefined
    do {
      const page = await this.call((client) => lister(client, { limit: LIMITS.pageSize, cursor }).page())
      yield* page.data
      cursor = page.nextCursor
    } while (cursor)
  }

  /** Oldest first. */
  async list<Item>(lister: Lister<Item>): Promise<Item[]> {
    const items: Item[] = []
    for await (const item of this.each(lister)) items.push(item)
    return items.reverse()
  }

  /** By a search, since the 404 of a direct read would leave a refusal among the tenant's events. */
  async findUser(id: string): Promise<Schemas['User'] | undefined> {
    const { data } = await this.call(({ users }) => users.list({ search: id, limit: 1 }).page())
    return data.find((user) => user.id === id)
  }

  /** A request whose body or answer is a stream. `prepare` runs for each attempt, since a stream is read only once. */
  stream(path: string, prepare: () => RequestInit & { headers?: Record<string, string> }): Promise<Response> {
    return patiently(this.#terminal, async () => {
      const authorization = `Bearer ${await this.#token.get()}`
      const init = prepare()
      const headers = { ...init.headers, authorization }
      return directRequest(`${this.#address}/v1/tenants/${this.slug}${path}`, { ...init, headers })
    })
  }
}
