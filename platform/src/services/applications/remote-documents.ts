import { boundedCache, MIB } from '../../lib/bounded-cache.ts'
import { isPlainObject } from '../../lib/objects.ts'
import { perPlatform, type TenantContext } from '../context.ts'

/** Anyone can make us ask for a document, so none is asked for more often than this, even one that failed. */
export const REFETCH_SECONDS = 10

type Document = Record<string, unknown>

// Apart, so that a fetch which hangs or fails takes nothing from callers whom the last document still serves.
const caches = perPlatform(() => ({
  fetched: boundedCache<{ at: number; document: Document; size: number }>(8 * MIB, {
    weigh: ({ size }) => size,
  }),
  attempts: boundedCache<{ at: number; outcome: Promise<Document> }>(4 * MIB, { weigh: () => 2000 }),
}))

async function fetchObject({ platform }: TenantContext, url: string, maxBytes: number) {
  const request = { method: 'GET', headers: { accept: 'application/json' }, maxBytes: maxBytes + 1 } as const
  const { status, text } = await platform.outbound.send(url, request)
  if (status !== 200) throw new Error(`It answered ${status}`)
  if (Buffer.byteLength(text) > maxBytes) throw new Error(`It is larger than ${maxBytes} bytes`)
  let document: unknown
  try {
    document = JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    // The parser's own message quotes the response.
  }
  if (!isPlainObject(document)) throw new Error('It is not a JSON object')
  return { document, size: text.length }
}

/** A client's key set or metadata, as it was at most `maxAge` seconds ago. Throws with a message for the tenant. */
export async function remoteDocument(
  context: TenantContext,
  url: string,
  { maxAge, maxBytes }: { maxAge: number; maxBytes: number },
): Promise<Document> {
  const { fetched, attempts } = caches(context.platform)
  const [key, at] = [`${context.tenant.id} ${maxBytes} ${url}`, context.now().getTime()]
  const [last, attempt] = [fetched.get(key), attempts.get(key)]
  if (last && at - last.at < maxAge * 1000) return last.document
  if (attempt && at - attempt.at < REFETCH_SECONDS * 1000) return attempt.outcome
  const outcome = fetchObject(context, url, maxBytes).then(({ document, size }) => {
    fetched.set(key, { at, document, size })
    attempts.delete(key)
    return document
  })
  attempts.set(key, { at, outcome })
  return outcome
}
