import { LRUCache } from 'lru-cache'
import type { Slice, Stopping } from '../../contracts/jobs.ts'
import type { Import } from '../../data/imports.ts'
import { unique } from '../../lib/objects.ts'
import { clip } from '../../lib/text.ts'
import { FileError } from '../../lib/text-files.ts'
import { perPlatform, type TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { importBatch, type Outcome } from './batches.ts'
import { ImportReader } from './reader.ts'

const MAX_IGNORED_FIELDS = 100
/** A turn that had to read its file from the start does a batch more for so many records, or it would do little else. */
const REREAD_PER_BATCH = 20_000

/** Each holds at most a batch. One whose import has ended elsewhere is dropped, since it may hold passwords. */
const parkedReaders = perPlatform(
  () => new LRUCache<string, ImportReader>({ max: 32, ttl: 5 * 60_000, ttlAutopurge: true }),
)

/** Does the next batch of the tenant's oldest unfinished import. */
export async function continueImports(context: TenantContext, stopping?: Stopping): Promise<Slice> {
  const { imports, importChunks } = context.store
  let job = context.tenant.status === 'active' ? await imports.nextDue(context.now()) : undefined
  if (!job) return 'done'
  if (job.status === 'uploading') job = await finish(context, job, 'The upload was cut short.')
  else if (!job.finishedAt) job = await takeTurn(context, job, stopping)
  if (!job?.finishedAt) return job ? 'more' : 'done'
  await importChunks.removeOf(job.id)
  await imports.advance(job, { dueAt: undefined })
  return 'more'
}

async function finish(context: TenantContext, job: Import, error?: string): Promise<Import | undefined> {
  const end = error ? ({ status: 'failed', error } as const) : ({ status: 'done', progress: 1 } as const)
  const { id: importId, dryRun, counts } = job
  const event = await withEvent(context, 'import.finished', {
    data: { importId, dryRun, status: end.status, ...counts },
  })
  return context.store.imports.advance(job, { ...end, finishedAt: context.now() }, event)
}

/** Answers nothing where it has lost the import, to a deletion or to another job. */
async function takeTurn(
  context: TenantContext,
  start: Import,
  stopping?: Stopping,
): Promise<Import | undefined> {
  const [parked, key] = [parkedReaders(context.platform), `${context.tenant.id} ${start.id}`]
  const kept = parked.get(key)
  // It is this turn's alone, and is not put back if the turn fails.
  parked.delete(key)
  try {
    const reader = kept ?? (await ImportReader.open(context, start))
    const { encoding, format } = reader.file
    let job = kept ? start : await context.store.imports.advance(start, { status: 'running', encoding })
    const batches = kept ? 1 : 1 + Math.floor(start.records / REREAD_PER_BATCH)
    for (let count = 0; job && count < batches; count++) {
      const batch = await reader.batchFor(job, stopping)
      if (stopping?.aborted) return undefined
      if (batch.length > 0)
        job = await record(context, job, await importBatch(context, job, batch, format), reader.progress)
      const end = job && reader.endFor(job)
      if (job && end) return await finish(context, job, end.error)
    }
    if (job) parked.set(key, reader)
    return job
  } catch (error) {
    if (!(await context.store.imports.get(start.id))) return undefined
    if (!(error instanceof FileError)) throw error
    return finish(context, start, error.message)
  }
}

/** The problems first, so that a batch which counts as done has its report. */
async function record(context: TenantContext, job: Import, outcomes: Outcome[], progress: number) {
  const counts = { ...job.counts }
  const problems = outcomes.flatMap(({ record: { number, line }, result, cause }) => {
    counts[result]++
    if (!cause) return []
    if (result !== 'failed') counts.warnings++
    const severity = result === 'failed' ? 'error' : 'warning'
    const about = { importId: job.id, record: number, createdAt: job.createdAt, expiresAt: job.expiresAt }
    return context.store.importProblems.append({
      id: `${job.id}-${number}`,
      line,
      severity,
      cause: clip(cause, 1000),
      ...about,
    })
  })
  await Promise.all(problems)
  const ignored = unique(outcomes.flatMap((outcome) => outcome.ignored ?? [])).map((name) => clip(name, 100))
  const ignoredFields = unique([...job.ignoredFields, ...ignored]).slice(0, MAX_IGNORED_FIELDS)
  return context.store.imports.advance(job, {
    counts,
    ignoredFields,
    progress,
    records: job.records + outcomes.length,
  })
}
