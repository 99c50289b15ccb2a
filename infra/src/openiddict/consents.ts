import { isBuiltInScope } from '@grantline/platform/contracts/scopes'
import { NewUser } from '@grantline/platform/contracts/users'
import { schemaFaults } from '../faults.ts'
import type { Connection } from '../tenant/connection.ts'
import type { Report } from './report.ts'
import { type Row, RowFault } from './rows.ts'

/** What the tenant has, or in a dry run would have, once scopes and applications are in. */
export interface Imported {
  scopes: Set<string>
  /** Client ids, by the key of their row in OpenIddict. */
  clientIds: Map<string, string>
}

/** Whether the row is a consent that still stands. Most of a table is not, and need not be kept in memory. */
export function isConsent(row: Row, report: Report): boolean {
  const [type, status] = [row.word('Type'), row.word('Status')]
  if (!type || !status) throw new RowFault('An authorization needs its Type and its Status.')
  if (type !== 'permanent') report.skipped('authorizations that are not permanent')
  else if (status !== 'valid') report.skipped('authorizations that are not valid')
  return type === 'permanent' && status === 'valid'
}

export async function importConsents(
  api: Connection,
  rows: Row[],
  imported: Imported,
  report: Report,
): Promise<void> {
  // OpenIddict may have several for one user and application, which add up to one of ours.
  const granted = new Map<string, string[]>()
  for (const row of rows) {
    await report.attempt(row.place, async () => {
      const subject = row.text('Subject')
      const clientId = imported.clientIds.get(row.id('ApplicationId') ?? '')
      if (!subject) throw new RowFault('The authorization has no Subject.')
      if (!clientId)
        throw new RowFault('Its application is not among those of these files, or could not be imported.')
      if (schemaFaults(NewUser.properties.id, subject).length > 0 || !(await api.findUser(subject)))
        throw new RowFault(`No user has the id ${subject}. Import the users first, and then run this again.`)
      const given = row.list('Scopes')
      const scopes = given.filter((scope) => isBuiltInScope(scope) || imported.scopes.has(scope))
      const unknown = given.filter((scope) => !scopes.includes(scope))
      report.lost(
        row.place,
        'authorization',
        unknown.map((scope) => `${scope} is not a scope of the tenant`),
      )
      if (scopes.length === 0) return report.skipped('authorizations with no scope')

      const holders = { subject, clientId }
      const consents = await api.list(({ authorizations }, page) =>
        authorizations.list({ ...holders, type: 'permanent', ...page }),
      )
      if (consents.some(({ status }) => status === 'revoked'))
        return report.skipped('authorizations that have been revoked here')
      const key = `${subject} ${clientId}`
      const held = [...(granted.get(key) ?? []), ...consents.flatMap((consent) => consent.scopes)]
      if (scopes.every((scope) => held.includes(scope))) return report.existing()
      if (report.dryRun) granted.set(key, [...held, ...scopes])
      else await api.call(({ authorizations }) => authorizations.create({ ...holders, scopes }))
      report.created('authorization')
    })
  }
}
