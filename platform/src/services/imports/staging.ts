import { Refusal } from '../../contracts/errors/refusal.ts'
import type { ImportQuery } from '../../contracts/imports.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Sequel } from '../../data/core/notes.ts'
import type { Import } from '../../data/imports.ts'
import { addSeconds, DAY, HOUR } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { requireRoom } from '../billing/quotas.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { found } from '../rows/revisions.ts'

// A file holds password hashes, so it waits for its job encrypted, and goes as soon as that has finished.

const CHUNK_BYTES = 256 * 1024
const REPORT_SECONDS = 7 * DAY

const bindingOf = ({ tenant }: TenantContext, chunkId: string) => `${tenant.id} import ${chunkId}`

async function* inChunks(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let [pieces, length] = [[] as Buffer[], 0]
  for await (const piece of body) {
    pieces.push(piece)
    length += piece.length
    if (length < CHUNK_BYTES) continue
    yield Buffer.concat(pieces)
    ;[pieces, length] = [[], 0]
  }
  if (length > 0) yield Buffer.concat(pieces)
}

export const importTooLarge = () =>
  new Refusal('request_too_large', { description: 'An import is at most 1 GiB. Split the file.' })

async function stageFile(
  context: TenantContext,
  { id: importId, createdAt, expiresAt }: Import,
  body: AsyncIterable<Buffer>,
) {
  const size = { bytes: 0, chunks: 0 }
  for await (const chunk of inChunks(body)) {
    size.bytes += chunk.length
    if (size.bytes > LIMITS.importBytes) throw importTooLarge()
    const id = `${importId}-${size.chunks++}`
    const sealed = context.platform.cipher.seal(chunk, bindingOf(context, id))
    await context.store.importChunks.append({ id, importId, sealed, createdAt, expiresAt })
  }
  if (size.bytes === 0)
    throw new Refusal('request_malformed', {
      description: 'The body is empty. Send the file itself as the body.',
    })
  return size
}

async function beginImport(
  context: TenantContext,
  { dryRun = false, sendEvents, encoding }: ImportQuery,
): Promise<Import> {
  const { imports } = context.store
  if ((await imports.count({ dueAt: { $exists: true } })) >= LIMITS.unfinishedImports)
    throw new Refusal('limit_reached', {
      description: `A tenant has at most ${LIMITS.unfinishedImports} unfinished imports.`,
    })
  const createdAt = context.now()
  const nothing = {
    bytes: 0,
    chunks: 0,
    records: 0,
    progress: 0,
    counts: { created: 0, existing: 0, failed: 0, warnings: 0 },
  }
  // If the server dies during the upload, a job clears it away at that time.
  const times = {
    createdAt,
    dueAt: addSeconds(createdAt, 2 * HOUR),
    expiresAt: addSeconds(createdAt, REPORT_SECONDS),
  }
  return (await imports.insert({
    id: newId('import'),
    status: 'uploading',
    dryRun,
    sendEvents,
    encoding,
    ignoredFields: [],
    ...nothing,
    ...times,
  })) as Import
}

export async function uploadImport(
  context: TenantContext,
  query: ImportQuery,
  body: AsyncIterable<Buffer>,
): Promise<Import> {
  const { platform, store, tenant } = context
  if (!query.dryRun) await requireRoom(context, 'activeUsers')
  const begun = await context.platform.locks.hold(`${tenant.id} imports`, () => beginImport(context, query))
  try {
    const size = await stageFile(context, begun, body)
    const event = await withEvent(context, 'import.created', {
      data: { importId: begun.id, dryRun: begun.dryRun },
    })
    const queued = found(
      await store.imports.advance(begun, { ...size, status: 'queued', dueAt: context.now() }, event),
      'import',
      begun.id,
    )
    void platform.jobs.request('import', { tenantId: tenant.id })
    return queued
  } catch (error) {
    await discard(context, begun.id).catch((err) =>
      platform.log.warn({ err }, 'Could not clear a failed upload'),
    )
    throw error
  }
}

/** `onChunk` hears how much of the file has been opened, from 0 to 1. */
export async function* stagedFile(
  context: TenantContext,
  { id: importId, chunks }: Import,
  onChunk: (share: number) => void,
) {
  for (let index = 0; index < chunks; index++) {
    const id = `${importId}-${index}`
    const { sealed } = found(await context.store.importChunks.get(id), 'import', importId)
    onChunk(index / chunks)
    yield context.platform.cipher.open(sealed, bindingOf(context, id))
  }
}

export async function getImport(context: TenantContext, id: string): Promise<Import> {
  return found(await context.store.imports.get(id), 'import', id)
}

async function discard({ store }: TenantContext, id: string, event?: Sequel): Promise<void> {
  await store.imports.remove(id, event)
  await store.importChunks.removeOf(id)
  await store.importProblems.removeOf(id)
}

/** Stops it if it is running. The users that it has made stay. */
export async function deleteImport(context: TenantContext, id: string): Promise<void> {
  await getImport(context, id)
  await discard(context, id, await withEvent(context, 'import.deleted', { data: { importId: id } }))
}
