import { Secret } from 'otpauth'
import type { UserExport } from '../../contracts/imports.ts'
import { UserClaims } from '../../contracts/users.ts'
import type { Repository } from '../../data/core/repository.ts'
import type { Filter, TenantRow } from '../../data/core/table.ts'
import type { User } from '../../data/users.ts'
import { csvLine } from '../../lib/records/csv.ts'
import { portableHashOf } from '../../lib/secret-formats.ts'
import { hasSecondFactor } from '../accounts/factors.ts'
import { identitiesOf } from '../accounts/identities.ts'
import { openSeed } from '../accounts/totp.ts'
import type { TenantContext } from '../context.ts'
import { recordEvent } from '../events/events.ts'
import { exportedPages } from '../rows/exported-pages.ts'
import { fieldsOf } from '../users/users.ts'

const PAGE = 500

const { address, ...FLAT_CLAIMS } = UserClaims.properties
const ADDRESS_COLUMNS = Object.keys(address.properties).map((part) => `address.${part}`)
const COLUMNS = [
  'id',
  'email',
  'emailVerified',
  'status',
  ...Object.keys(FLAT_CLAIMS),
  ...ADDRESS_COLUMNS,
  'roles',
  'customClaims',
  'selfRegistered',
  'createdAt',
]
const SECRET_COLUMNS = ['passwordHash', 'totpSeed', 'twoFactorEnabled', 'identities']

const pagesOf = <Row extends TenantRow>(context: TenantContext, rows: Repository<Row>, filter: Filter<Row>) =>
  exportedPages(context, (cursor) => rows.page(filter, { limit: PAGE, cursor }))

async function secretsOf(context: TenantContext, user: User) {
  const identities = (await identitiesOf(context, user)).map(
    ({ identity: { issuer, subject, email }, provider }) => ({
      provider: provider.name,
      issuer,
      subject,
      email,
    }),
  )
  return {
    passwordHash: user.passwordHash,
    totpSeed:
      user.totp && Secret.fromHex(openSeed(context, user, user.totp.sealedSeed).toString('hex')).base32,
    // Passkeys cannot move. This lets an import warn of those who are left with a password alone.
    twoFactorEnabled: hasSecondFactor(user) || undefined,
    identities: identities.length > 0 ? identities : undefined,
  }
}

function cellOf(record: Record<string, unknown>, column: string): string {
  const [field = '', part] = column.split('.')
  const value = part ? (record[field] as Record<string, unknown> | undefined)?.[part] : record[field]
  if (value === undefined || (Array.isArray(value) && value.length === 0)) return ''
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

async function* userLines(
  context: TenantContext,
  { format }: UserExport,
  withSecrets: boolean,
): AsyncGenerator<string> {
  const columns = withSecrets ? [...COLUMNS, ...SECRET_COLUMNS] : COLUMNS
  // Excel reads a file as UTF-8 only with a byte-order mark.
  if (format === 'csv') yield `\uFEFF${csvLine(columns)}`
  // A registration that was never verified is not yet an account, and would become one by being imported.
  for await (const users of pagesOf(context, context.store.users, { awaitsVerification: { $ne: true } })) {
    const lines = users.map(async (user) => {
      const { sub: id, selfRegistered, createdAt } = user
      const plain = {
        id,
        ...(await fieldsOf(context, user)),
        selfRegistered,
        createdAt: createdAt.toISOString(),
      }
      const record = { ...plain, ...(withSecrets && (await secretsOf(context, user))) }
      return format === 'csv'
        ? csvLine(columns.map((column) => cellOf(record, column)))
        : `${JSON.stringify(record)}\n`
    })
    yield (await Promise.all(lines)).join('')
  }
}

/** A file that an import reads back. With secrets, it is on record before its first byte leaves. */
export async function exportUsers(context: TenantContext, request: UserExport, withSecrets: boolean) {
  if (withSecrets) await recordEvent(context, 'secrets.exported', { data: { of: 'users' } })
  return userLines(context, request, withSecrets)
}

export async function exportSecretHashes(context: TenantContext) {
  await recordEvent(context, 'secrets.exported', { data: { of: 'applications' } })
  const applications = []
  for await (const page of pagesOf(context, context.store.applications, { selfRegistered: null })) {
    for (const { clientId, secrets } of page.filter((application) => application.secrets.length > 0))
      applications.push({
        clientId,
        secrets: secrets.map(({ hash, label, expiresAt }) => ({
          clientSecretHash: portableHashOf(hash),
          label,
          expiresAt,
        })),
      })
  }
  return { applications }
}
