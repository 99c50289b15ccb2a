import type { operations } from '../generated/wire.ts'
import { keyCheck, requireOption } from '../option-checks.ts'
import type { Http } from './transport.ts'

/** What every call of the management client takes. */
export interface CallOptions {
  /** Abandons the call, with its retries. */
  signal?: AbortSignal
}

/** What a change or a deletion takes. */
export interface ChangeOptions extends CallOptions {
  /** The `etag` that was read. If the resource has changed since, the call fails with `precondition_failed`. */
  ifMatch?: string
}

/** A resource, with the version to pass as `ifMatch`. */
export type Tagged<Resource> = Resource & { etag: string }

/**
 * A list. `for await` goes through all of it, newest first, and fetches each page when it is reached. With
 * `order: 'oldest'` it goes the other way, and ends when it has caught up.
 */
export interface Listing<Item> extends AsyncIterable<Item> {
  /** One page. Pass its `nextCursor` as `cursor` for the next, until there is none. */
  page(): Promise<{ data: Item[]; nextCursor?: string }>
}

export type Query<Name extends keyof operations> = NonNullable<operations[Name]['parameters']['query']>

/** Where one tenant's calls go. */
export interface Target {
  http: Http
  slug: string
}

type Outcome<Data> = Promise<{ data?: Data; response: Response }>

const DEFAULT_PAGE_SIZE = 50

const checkCallKeys = keyCheck<CallOptions>("this call's options", { signal: true })

const checkChangeKeys = keyCheck<ChangeOptions>("this call's options", { signal: true, ifMatch: true })

export function signalOf(options?: CallOptions): AbortSignal | undefined {
  checkCallKeys(options)
  return options?.signal
}

/** The request's options for a path with these parameters. */
export function at<Path, Filter = undefined>(path: Path, options?: CallOptions, query?: Filter) {
  return { params: { path, query: query as Filter }, signal: signalOf(options) }
}

/** The same for a change or a deletion, which can depend on the version that was read. */
export function atVersion<Path, Filter = undefined>(path: Path, options: ChangeOptions = {}, query?: Filter) {
  checkChangeKeys(options)
  const { signal, ifMatch } = options
  // The server would take an empty header, and a proxy may drop it.
  requireOption(ifMatch === undefined || ifMatch, 'ifMatch must be the etag of a resource that was read.')
  return { params: { path, query: query as Filter, header: { 'if-match': ifMatch } as never }, signal }
}

/** The request's options for a body that is sent as it is. The wire types call it a string. */
export function fileBody(file: string | Uint8Array) {
  return { headers: { 'content-type': 'application/octet-stream' }, body: '', bodySerializer: () => file }
}

export async function result<Data>(outcome: Outcome<Data>): Promise<Data> {
  return (await outcome).data as Data
}

export async function tagged<Data>(outcome: Outcome<Data>): Promise<Tagged<Data>> {
  const { data, response } = await outcome
  return { ...(data as Data), etag: response.headers.get('etag') ?? '' }
}

export function listing<Path, Filter extends { cursor?: string; limit?: number }, Item>(
  path: Path,
  query: Filter | undefined,
  options: CallOptions | undefined,
  read: (init: {
    params: { path: Path; query: Filter }
    signal?: AbortSignal
  }) => Outcome<{ data: Item[]; nextCursor?: string }>,
): Listing<Item> {
  const signal = signalOf(options)
  const pageAt = (cursor?: string) =>
    result(read({ params: { path, query: { ...query, cursor } as Filter }, signal }))
  return {
    page: () => pageAt(query?.cursor),
    async *[Symbol.asyncIterator]() {
      let cursor = query?.cursor
      // A filtered page can be short, even empty, without being the last. But a list that is read from its
      // oldest item has a cursor for what is yet to come, and a busy one would never end without this.
      const isOpenEnded = query && 'order' in query && query.order === 'oldest'
      do {
        const { data, nextCursor } = await pageAt(cursor)
        yield* data
        cursor = isOpenEnded && data.length < (query.limit ?? DEFAULT_PAGE_SIZE) ? undefined : nextCursor
      } while (cursor)
    },
  }
}
