import type { Slice, Stopping } from '../../contracts/jobs.ts'
import type { Import } from '../../data/imports.ts'
import { unique } from '../../lib/objects.ts'
import { openRecords } from '../../lib/records/read.ts'
import { clip } from '../../lib/text.ts'
import { FileError } from '../../lib/text-files.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { importBatch, type NumberedRecord, type Outcome } from './batches.ts'
import { USER_FILES } from './fields.ts'
import { stagedFile } from './staging.ts'

const BATCH = 500
/** A batch of large records ends sooner, so that it fits in memory. */
const CHUNKS_PER_BATCH = 16
const MAX_IGNORED_FIELDS = 100

/** Runs the tenant's oldest unfinished import, from where it was left, until it ends or the worker is `stopping`. */
export async function continueImports(context: TenantContext, stopping?: Stopping): Promise<Slice> {
  const { imports, importChunks } = context.store
  let job = context.tenant.status === 'active' ? await imports.nextDue(context.now()) : undefined
  if (!job) return 'done'
  if (job.status === 'uploading') job = await finish(context, job, 'The upload was cut short.')
  else if (!job.finishedAt) job = await importFile(context, job, stopping)
  if (!job?.finishedAt) return 'done'
  await importChunks.removeOf(job.id)
  await imports.advance(job, { dueAt: undefined })
  return 'more'
}

async function finish(context: TenantContext, job: Import, error?: string): Promise<Import | undefined> {
  const end = error ? ({ status: 'failed', error } as const) : ({ status: 'done', progress: 1 } as const)
  const finished = await context.store.imports.advance(job, { ...end, finishedAt: context.now() })
  const { id: importId, dryRun, counts } = job
  if (finished)
    await recordEvent(context, 'import.finished', {
      data: { importId, dryRun, status: end.status, ...counts },
    })
  return finished
}

/** Answers nothing where it has lost the import, to a deletion or to another job. */
async function importFile(
  context: TenantContext,
  start: Import,
  stopping?: Stopping,
): Promise<Import | undefined> {
  let job: Import | undefined = start
  let [progress, number, chunks] = [0, 0, 0]
  const batch: NumberedRecord[] = []
  const source = () =>
    stagedFile(context, start, (share) => {
      progress = share
      if (batch.length > 0) chunks++
    })
  let fault: string | undefined
  let flush = async () => {}
  try {
    const { records, format, encoding } = await openRecords(source, {
      ...USER_FILES,
      encoding: start.encoding,
    })
    job = await context.store.imports.advance(start, { status: 'running', encoding })
    flush = async () => {
      if (!job || batch.length === 0) return
      chunks = 0
      job = await record(context, job, await importBatch(context, job, batch.splice(0), format), progress)
    }
    for await (const one of records) {
      if (++number > start.records) batch.push({ ...one, number })
      if (batch.length === BATCH || chunks >= CHUNKS_PER_BATCH) await flush()
      if (!job || stopping?.aborted) return undefined
    }
  } catch (error) {
    if (!(await context.store.imports.get(start.id))) return undefined
    if (!(error instanceof FileError)) throw error
    fault = error.message
  }
  await flush()
  return job && finish(context, job, fault)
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
