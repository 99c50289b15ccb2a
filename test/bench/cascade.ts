import { createTenant } from '../support/tenant.ts'
import { copyToken } from '../workers/seeding.ts'
import { until, withInstallation } from './installation.ts'
import { median } from './statistics.ts'

const TOKENS = 100_000
const ROUNDS = 3

/** Seconds from the start of the revoking request until the cascade has finished. */
async function timeCascade({ db }, { tenantId, applicationId }, revoke) {
  const count = (status) => db.collection('tokens').countDocuments({ tenantId, applicationId, status })
  const before = await count('valid')
  const start = performance.now()
  await revoke()
  await until(
    async () => !(await db.collection('revocations').findOne({ tenantId, dueAt: { $exists: true } })),
  )
  const seconds = (performance.now() - start) / 1000
  if (before < TOKENS || (await count('revoked')) !== before)
    throw new Error('The cascade left tokens behind')
  return seconds
}

async function ofApplication(installation) {
  const tenant = await createTenant(installation)
  const app = await tenant.machineApp()
  await app.machineToken()
  const token = await installation.db.collection('tokens').findOne({ clientId: app.clientId })
  await copyToken(installation.db, token, TOKENS)
  return timeCascade(installation, token, () => tenant.create(`/applications/${app.clientId}/revoke`))
}

async function ofConsent(installation) {
  const { db } = installation
  const tenant = await createTenant(installation)
  const app = await tenant.webApp()
  await app.signIn(await tenant.user())
  const token = await db.collection('tokens').findOne({ clientId: app.clientId, type: 'access_token' })
  const family = await db
    .collection('authorizations')
    .findOne({ _id: `${token.tenantId}:${token.authorizationId}` })
  const ids = Array.from({ length: 1000 }, (_, index) => `aut_${index}`)
  await db
    .collection('authorizations')
    .insertMany(ids.map((id) => ({ ...family, _id: `${token.tenantId}:${id}` })))
  await copyToken(db, token, TOKENS, (index) => ({ authorizationId: ids[index % ids.length] }))
  return timeCascade(installation, token, () => tenant.create(`/authorizations/${token.consentId}/revoke`))
}

export async function cascade() {
  const results = {}
  for (const [name, run] of Object.entries({
    'an application': ofApplication,
    'a consent with 1,000 families': ofConsent,
  })) {
    const seconds = await withInstallation(async (installation) => {
      await installation.startWorker()
      const rounds = []
      while (rounds.length < ROUNDS) rounds.push(await run(installation))
      return rounds
    })
    results[`100,000 tokens of ${name}`] =
      `${median(seconds).toFixed(1)} s (slowest of ${ROUNDS}: ${Math.max(...seconds).toFixed(1)} s)`
  }
  return results
}
