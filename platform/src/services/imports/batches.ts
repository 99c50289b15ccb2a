import { Refusal } from '../../contracts/errors/refusal.ts'
import type { Import } from '../../data/imports.ts'
import { DAY } from '../../lib/clock.ts'
import { derivedId } from '../../lib/ids.ts'
import type { FileRecord } from '../../lib/records/record.ts'
import { sha256 } from '../../lib/secrets.ts'
import type { TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { type Candidate, candidateOf } from './candidates.ts'
import type { Draft } from './draft.ts'
import { draftOf } from './fields.ts'
import { bad } from './values.ts'

/** They take about as long as a whole batch without any. */
const HASHES_PER_BATCH = 20
const INSERTS_AT_ONCE = 8

export type NumberedRecord = FileRecord & { number: number }

/** What came of one record. */
export interface Outcome {
  record: NumberedRecord
  result: 'created' | 'existing' | 'failed'
  /** Why it failed, or what a user was created without. */
  cause?: string
  ignored?: string[]
}

type Read = Outcome | (Candidate & Pick<Outcome, 'record' | 'ignored'>)

/** Reading a record touches nothing else, so one that throws would do so at every try, and hold up the job for good. */
function readDraft(fields: Record<string, unknown>, format: 'csv' | 'json'): Draft {
  try {
    return draftOf(fields, format)
  } catch (error) {
    throw error instanceof Refusal ? error : bad('It', 'has a field of a shape that cannot be read')
  }
}

async function read(
  context: TenantContext,
  job: Import,
  record: NumberedRecord,
  format: 'csv' | 'json',
): Promise<Read> {
  if ('fault' in record) return { record, result: 'failed', cause: record.fault }
  try {
    const draft = readDraft(record.fields, format)
    // The same for each try, so that a job which takes over knows the users that the last one made.
    const id = derivedId('user', `${job.id} ${record.number}`)
    return { record, ignored: draft.ignored, ...(await candidateOf(context, draft, id, job.dryRun)) }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { record, result: 'failed', cause: error.message }
  }
}

/** Of records with the same address, id or upstream identity, the first counts. That is kept in MongoDB, so memory does not grow with the file. */
async function repeatOf(
  context: TenantContext,
  job: Import,
  record: NumberedRecord,
  { user, hasId }: Candidate,
) {
  const place = `${record.number} ${record.line}`
  const keys = [
    ['address', user.email],
    ...(hasId ? [['id', user.sub]] : []),
    ...(user.identities ?? []).map(({ key }) => ['upstream identity', key]),
  ]
  const claims = keys.map(async ([what, value]) => {
    const key = `${job.id} ${sha256(`${what} ${value}`).slice(0, 22)}`
    const first = await context.store.marks.claim(key, place, context.now(), DAY)
    return first === place ? undefined : `It has the ${what} of line ${first?.split(' ')[1]}.`
  })
  return (await Promise.all(claims)).find(Boolean)
}

/**
 * Auth0 gives profiles in one file and hashes in another. Changing or removing a password raises the
 * generation, so an old one never returns. Answers why not, if the user is left with none.
 */
async function addFirstPassword(
  context: TenantContext,
  job: Import,
  id: string,
  candidate: Candidate,
): Promise<string | undefined> {
  const { passwordHash } = candidate.user
  const user = candidate.hasId && passwordHash ? await context.store.users.get(id) : undefined
  if (user?.generation !== 0 || user.passwordHash) return undefined
  if (candidate.hadSecondFactor)
    return 'The user is there already. Its password was not added, since its second factor would be missing.'
  const isDone = job.dryRun || (await context.store.users.revise(user, { passwordHash }, context.now()))
  return isDone ? undefined : addFirstPassword(context, job, id, candidate)
}

/** The event is part of the user's own write, so a job that is repeated cannot send it again, or lose it. */
async function storeUser(context: TenantContext, job: Import, user: Candidate['user'], number: number) {
  const { users } = context.store
  if (!job.sendEvents) return users.append(user)
  const facts = { subject: user.sub, data: { through: 'import', importId: job.id } }
  const event = await withEvent(context, 'user.created', facts)
  // These writes are not batched, so a few at a time must leave connections for other tenants' jobs.
  return context.platform.locks.hold(`${job.id} insert ${number % INSERTS_AT_ONCE}`, () =>
    users.insert(user, event),
  )
}

/** What the unique index would say, for a dry run. */
async function hasTakenIdentity({ store }: TenantContext, { user }: Candidate): Promise<boolean> {
  const holders = await Promise.all((user.identities ?? []).map(({ key }) => store.users.byIdentity(key)))
  return holders.some(Boolean)
}

/** Deals with the records side by side, or with the first of them if many need a hash. Safe to repeat. */
export async function importBatch(
  context: TenantContext,
  job: Import,
  records: NumberedRecord[],
  format: 'csv' | 'json',
): Promise<Outcome[]> {
  const { users, applications } = context.store
  const all: Read[] = []
  let hashes = 0
  // One at a time, since hashing a file's plain passwords must leave threads for sign-ins.
  for (const record of records) {
    const one = await read(context, job, record, format)
    all.push(one)
    if ('user' in one && one.wasHashed && ++hashes === HASHES_PER_BATCH) break
  }
  const rows = all.flatMap((one) => ('user' in one ? one.user : []))
  const subs = rows.map(({ sub }) => sub)
  const [holders, clientIds] = await Promise.all([
    users.holding(
      rows.map(({ email }) => email),
      subs,
    ),
    applications.clientIdsAmong(subs),
  ])
  const [byEmail, bySub] = [
    new Map(holders.map((user) => [user.email, user])),
    new Map(holders.map((user) => [user.sub, user])),
  ]

  async function decide(one: Read): Promise<Outcome> {
    if (!('user' in one)) return one
    const { record, user, hasId, warnings, ignored } = one
    const outcome = (result: Outcome['result'], cause?: string) => ({ record, result, cause, ignored })
    const created = outcome(
      'created',
      warnings.length > 0 ? `The user was imported, but ${warnings.join('; ')}.` : undefined,
    )
    const repeat = await repeatOf(context, job, record, one)
    if (repeat) return outcome('failed', repeat)
    const same = hasId ? bySub.get(user.sub) : byEmail.get(user.email)
    if (same?.id === user.id) return created
    if (same && same.email !== user.email)
      return outcome('existing', 'The user who has its id has another address, and was left as they are.')
    if (same) return outcome('existing', await addFirstPassword(context, job, same.id, one))
    if (byEmail.has(user.email)) return outcome('failed', 'A user with another id has its address.')
    if (clientIds.includes(user.sub)) return outcome('failed', 'Its id is an application’s client id.')
    const isMade = job.dryRun
      ? !(await hasTakenIdentity(context, one))
      : (await storeUser(context, job, user, record.number)) || (await users.get(user.id))
    if (isMade) return created
    return outcome('failed', 'Another user has its address, its id or one of its upstream identities.')
  }

  return Promise.all(all.map(decide))
}
