import { LEVELS } from '@grantline/platform/contracts/levels'
import { isBuiltInScope, type NewScope } from '@grantline/platform/contracts/scopes'
import { isEncoding } from '@grantline/platform/lib/text-files'
import { fileFailure } from '../file-failure.ts'
import { LaunchError } from '../launch-error.ts'
import type { Connection } from '../tenant/connection.ts'
import type { Terminal } from '../terminal.ts'
import { type Imported, importConsents, isConsent } from './consents.ts'
import { mapApplication, mapScope } from './mapping.ts'
import { Report } from './report.ts'
import { Row, RowFault, readRows } from './rows.ts'

type Tables = Record<'application' | 'scope' | 'authorization', Row[]>

interface Run extends Imported {
  api: Connection
  report: Report
  audiences: Set<string>
}

function sortRow(row: Row, tables: Tables, report: Report): void {
  const { kind } = row
  if (!kind) throw new RowFault('This is not an application, a scope or an authorization of OpenIddict.')
  if (kind === 'token') report.skipped('tokens')
  // Frameworks such as ABP keep deleted rows.
  else if (/^(1|t|true|yes)$/.test(row.word('IsDeleted') ?? ''))
    report.skipped('rows that are marked as deleted')
  else if (kind !== 'authorization' || isConsent(row, report)) tables[kind].push(row)
}

/** Every file is read before anything is created, so that their order does not matter. */
async function readTables(paths: string[], encoding: string | undefined, report: Report): Promise<Tables> {
  const tables: Tables = { application: [], scope: [], authorization: [] }
  for (const path of paths) {
    const onEncoding = (found: string) => {
      if (!encoding && !found.startsWith('utf-'))
        report.terminal.note(`${path} is not Unicode, and was read as ${found}. --encoding names another.`)
    }
    let isEmpty = true
    try {
      for await (const row of readRows(path, encoding, onEncoding)) {
        isEmpty = false
        if (row instanceof Row) await report.attempt(row.place, () => sortRow(row, tables, report))
        else report.failed(row.place, row.fault)
      }
    } catch (error) {
      throw fileFailure(path, error)
    }
    if (isEmpty) report.terminal.note(`${path} has no rows.`)
  }
  return tables
}

async function createScope({ api, report, scopes, audiences }: Run, scope: NewScope): Promise<void> {
  if (!report.dryRun) await api.call((client) => client.scopes.create(scope))
  scopes.add(scope.name)
  for (const resource of scope.resources ?? []) audiences.add(resource)
  report.created('scope', scope.name)
}

async function importScope(run: Run, row: Row): Promise<void> {
  const { body, lost } = mapScope(row)
  if (isBuiltInScope(body.name)) {
    run.report.existing()
    if (body.resources?.length) lost.push('it is built in, and has no resources')
  } else if (run.scopes.has(body.name)) run.report.existing()
  else await createScope(run, body)
  run.report.lost(row.place, `scope ${body.name}`, lost)
}

async function importApplication(run: Run, row: Row, present: Set<string>): Promise<void> {
  const { api, report } = run
  const { body, lost } = mapApplication(row, api.publicUrl, run.audiences)
  const clientId = body.clientId as string
  if (present.has(clientId)) report.existing()
  else {
    // A server can register scopes in its code, and then has no row for them.
    for (const name of body.permissions.scopes ?? []) {
      if (isBuiltInScope(name) || run.scopes.has(name)) continue
      await createScope(run, { name })
      lost.push(`its scope ${name} is in none of the files, and comes without resources`)
    }
    const answer = report.dryRun ? undefined : await api.call(({ applications }) => applications.create(body))
    present.add(clientId)
    report.created('application', clientId)
    if (answer?.clientSecret)
      report.terminal.print(`    clientSecret, shown only this once: ${answer.clientSecret}`)
    if (body.clientType === 'confidential' && !body.clientSecretHash && !body.jwks)
      lost.push('it has no secret in the file, so it gets a new one')
  }
  const key = row.id('Id')
  if (key) run.clientIds.set(key, clientId)
  report.lost(row.place, `application ${clientId}`, lost)
}

/** Creates what the tenant does not have, and leaves the rest as it is. Answers the exit code. */
export async function importOpenIddict(
  api: Connection,
  paths: string[],
  terminal: Terminal,
  { dryRun = false, encoding }: { dryRun?: boolean; encoding?: string } = {},
): Promise<number> {
  if (encoding !== undefined && !isEncoding(encoding))
    throw new LaunchError('--encoding must name an encoding, such as utf-8 or iso-8859-2.')
  const report = new Report(terminal, dryRun)
  const tables = await readTables(paths, encoding, report)
  if (!dryRun) await api.raiseTo(LEVELS.manage)
  const scopes = await api.list((client, page) => client.scopes.list(page))
  const applications = await api.list((client, page) =>
    client.applications.list({ selfRegistered: 'no', ...page }),
  )
  const present = new Set(applications.map(({ clientId }) => clientId))
  const run: Run = {
    api,
    report,
    scopes: new Set(scopes.map(({ name }) => name)),
    audiences: new Set(scopes.flatMap(({ resources }) => resources)),
    clientIds: new Map(),
  }
  for (const row of tables.scope) await report.attempt(row.place, () => importScope(run, row))
  for (const row of tables.application)
    await report.attempt(row.place, () => importApplication(run, row, present))
  await importConsents(api, tables.authorization, run, report)
  return report.finish()
}
