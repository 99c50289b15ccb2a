import { providerFaults } from '@grantline/platform/contracts/providers'
import { fingerprintOf } from '@grantline/platform/lib/secrets'
import { PROVIDERS } from './kinds.ts'
import {
  changeOf,
  noteFaults,
  type Pair,
  type Plan,
  pairUp,
  planChange,
  planRemoval,
  rulesAt,
} from './plan.ts'
import type { Configuration, ProviderEntry } from './schema.ts'

function checkProvider(plan: Plan, { path, entry, current }: Pair<ProviderEntry>): void {
  const { type, issuer, clientSecret } = entry
  const rule = rulesAt(plan, path)
  noteFaults(plan, path, providerFaults(type, entry))
  rule(current && current.type !== type, 'type', `is ${current?.type} and never changes; use another name`)
  rule(
    !clientSecret && (!current || current.issuer !== issuer),
    'clientSecret',
    'is required for a new provider, and when the issuer changes',
  )
}

export async function planProviders(plan: Plan, { providers }: Configuration): Promise<void> {
  if (!providers) return
  const { pairs, others } = await pairUp(plan, PROVIDERS, providers)
  for (const pair of pairs) {
    checkProvider(plan, pair)
    const { clientId, clientSecret, issuer } = pair.entry
    const isStored =
      pair.current?.secretFingerprint === fingerprintOf(`${clientId} ${clientSecret}`) &&
      pair.current.issuer === issuer
    planChange(plan, changeOf(plan, pair, clientSecret && !isStored ? { clientSecret } : {}))
  }
  for (const other of others) planRemoval(plan, PROVIDERS, other)
}
