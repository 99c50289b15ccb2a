import { checkedApplication, clientIdFault } from '@grantline/platform/contracts/application-rules'
import { isReservedScope, LEVELS, levelOf } from '@grantline/platform/contracts/levels'
import { isBuiltInScope } from '@grantline/platform/contracts/scopes'
import { faultsOf } from '../faults.ts'
import {
  changeSecrets,
  fingerprintOfEntry,
  secretChanges,
  storedSecrets,
  wantedSecrets,
} from './client-secrets.ts'
import { APPLICATIONS, pick } from './kinds.ts'
import { changeOf, noteFaults, type Pair, type Plan, pairUp, planRemoval, rulesAt } from './plan.ts'
import type { WillHave } from './plan-named.ts'
import type { ApplicationEntry, Configuration } from './schema.ts'

const levelHeldBy = (application?: object) =>
  levelOf((application as ApplicationEntry | undefined)?.permissions.scopes ?? [])

function checkCaller(plan: Plan, { path, entry, current }: Pair<ApplicationEntry>): void {
  const { grantTypes, endpoints } = entry.permissions
  const lockouts = {
    status: entry.status === 'disabled',
    clientType: entry.clientType === 'public',
    'requirements.privateKeyJwt': entry.requirements?.privateKeyJwt,
    'requirements.dpop': entry.requirements?.dpop,
    'permissions.grantTypes': !grantTypes.includes('client_credentials'),
    'permissions.endpoints': endpoints && !endpoints.includes('token'),
    'permissions.scopes': levelHeldBy(entry) < levelHeldBy(current),
  }
  for (const [field, locksOut] of Object.entries(lockouts))
    rulesAt(plan, path)(
      locksOut,
      field,
      'would lock out the client that runs this command; use another client',
    )
}

function checkApplication(plan: Plan, pair: Pair<ApplicationEntry>, willHave: WillHave): void {
  const { entry } = pair
  const faults = faultsOf(() => checkedApplication(entry, plan.api.publicUrl))
  noteFaults(plan, pair.path, [...faults, clientIdFault(entry.clientId)])
  if (entry.clientId === plan.api.target.clientId) checkCaller(plan, pair)
  for (const scope of entry.permissions.scopes ?? [])
    if (!willHave('scopes', scope) && !isBuiltInScope(scope) && !isReservedScope(scope))
      plan.notes.push(
        `The application ${entry.clientId} is permitted ${scope}, which is not a scope of the tenant.`,
      )
}

async function planApplication(plan: Plan, pair: Pair<ApplicationEntry>, retires: boolean): Promise<void> {
  const { api } = plan
  const { path, entry, current } = pair
  const wanted = wantedSecrets(plan, pair)
  const { add, retire } = await secretChanges(plan, pair, wanted, retires)
  // A label or an expiry can be given only to a secret that is added afterwards.
  const first = !current && !add[0]?.label && !add[0]?.expiresAt ? add.shift() : undefined
  const fields = changeOf(plan, pair, pick(first ?? {}, ['clientSecret', 'clientSecretHash']))
  const lines = [
    ...(fields?.lines ?? []),
    ...add.map((secret) => `secrets: + fingerprint ${fingerprintOfEntry(secret)}`),
    ...retire.map(({ fingerprint }) => `secrets: - fingerprint ${fingerprint}`),
  ]
  if (lines.length === 0) return
  plan.changes.push({
    action: current ? 'update' : 'create',
    subject: `application ${entry.clientId}`,
    path,
    lines,
    level: Math.max(LEVELS.manage, levelHeldBy(entry), levelHeldBy(current)),
    async run(reveal) {
      const { clientSecret } = ((await fields?.run(reveal)) ?? {}) as { clientSecret?: string }
      const made = first ? undefined : clientSecret
      if (made && add.length === 0) return reveal('clientSecret', made)
      const unwanted = made ? await storedSecrets(api, entry.clientId) : retire
      await changeSecrets(api, entry.clientId, { add, retire: unwanted })
    },
  })
}

export async function planApplications(
  plan: Plan,
  { applications }: Configuration,
  willHave: WillHave,
  retiresSecrets: boolean,
): Promise<void> {
  if (!applications) return
  const { pairs, others } = await pairUp(plan, APPLICATIONS, applications)
  for (const pair of pairs) {
    checkApplication(plan, pair, willHave)
    await planApplication(plan, pair, retiresSecrets)
  }
  for (const other of others.filter(({ clientId }) => clientId !== plan.api.target.clientId))
    planRemoval(plan, APPLICATIONS, other, Math.max(LEVELS.manage, levelHeldBy(other)))
}
