import { LEVELS } from '@grantline/platform/contracts/levels'
import { TENANT_DEFAULTS } from '@grantline/platform/contracts/tenants'
import { Document, visit } from 'yaml'
import type { Connection } from '../tenant/connection.ts'
import { counted, type Terminal } from '../terminal.ts'
import { fingerprintOfEntry, hasExpired, storedSecrets } from './client-secrets.ts'
import { type Fields, withoutDefaults } from './difference.ts'
import { escapePlaceholders } from './file.ts'
import { APPLICATIONS, type Kind, listOf, PROVIDERS, pick, readTenant, WEBHOOKS } from './kinds.ts'
import { NAMED_KINDS } from './named-kinds.ts'

const variableOf = ({ name }: Fields) => `PROVIDER_${String(name).toUpperCase().replaceAll('-', '_')}_SECRET`

async function entriesOf(api: Connection, kind: Kind): Promise<Fields[]> {
  return (await listOf(api, kind)).map((entry) =>
    withoutDefaults(pick(entry, [kind.key, ...kind.fields]), kind.defaults(entry)),
  )
}

async function addSecretHashes(api: Connection, applications: Fields[]): Promise<void> {
  const exported = await api.call((client) => client.exports.clientSecrets())
  for (const { clientId, secrets } of exported.applications) {
    const application = applications.find((one) => one.clientId === clientId)
    if (!application) continue
    // An imported secret keeps the fingerprint of the hash that it came as, whatever it is stored as now.
    const stored = (await storedSecrets(api, clientId)).map(({ fingerprint }) => fingerprint)
    const computed = secrets.map(fingerprintOfEntry)
    const imported = stored.filter((fingerprint) => !computed.includes(fingerprint)).reverse()
    application.secrets = secrets
      .map((secret) =>
        stored.includes(fingerprintOfEntry(secret)) ? secret : { ...secret, fingerprint: imported.shift() },
      )
      .filter((secret) => !hasExpired(secret))
  }
}

/** Answers the file that `apply` reads, and notes what is not in it. */
export async function exportConfiguration(
  api: Connection,
  terminal: Terminal,
  { withSecrets = false } = {},
): Promise<string> {
  if (withSecrets) await api.raiseTo(LEVELS.own)
  const tenant = await readTenant(api)
  const named: Record<string, Fields[]> = {}
  for (const kind of NAMED_KINDS) named[kind.section] = await entriesOf(api, kind)
  const content = {
    ...{ name: tenant.fields.name, settings: {}, branding: {} },
    ...withoutDefaults(tenant.fields, TENANT_DEFAULTS),
    ...named,
    applications: await entriesOf(api, APPLICATIONS),
    providers: await entriesOf(api, PROVIDERS),
    webhooks: await entriesOf(api, WEBHOOKS),
  }
  if (withSecrets) await addSecretHashes(api, content.applications)
  const document = new Document(content, { aliasDuplicateObjects: false })
  visit(document, {
    Scalar(key, node) {
      if (key !== 'key' && typeof node.value === 'string') node.value = escapePlaceholders(node.value)
    },
  })
  for (const [index, provider] of content.providers.entries())
    document.setIn(['providers', index, 'clientSecret'], `\${${variableOf(provider)}}`)

  const left = [
    !withSecrets && 'Client secrets. --with-secrets adds their hashes.',
    ...content.providers.map(
      (one) => `The secret of the provider ${one.name}. Set ${variableOf(one)} to apply the file.`,
    ),
    content.webhooks.length > 0 &&
      `The signing secrets of ${counted(content.webhooks.length, 'webhook')}. A new webhook gets a new one.`,
    tenant.hasLogo && 'The logo.',
    'Users. `grantline export users` writes them.',
    'Signing keys, self-registered applications, members, billing and events.',
  ]
  terminal.note(['Not in this file:', ...left.filter(Boolean)].join('\n  '))
  return document.toString({ lineWidth: 0 })
}
