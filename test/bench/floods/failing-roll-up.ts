import { openPlatform, readSettings } from '@grantline/platform'
import { createTenant } from '../../support/tenant.ts'
import { copyToken } from '../../workers/seeding.ts'
import { secondsUntil } from '../installation.ts'

const TOKENS = 20_000
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000)

/** A tenant's usage cannot be written, while it and the bystander each have 20,000 access tokens to be pruned. */
export const failingRollUp = {
  async prepare(installation, bystander) {
    const { db, env } = installation
    const [tenants, tokens] = [db.collection('tenants'), db.collection('tokens')]
    const tenant = await createTenant(installation)
    const { slug } = tenant
    await (await tenant.machineApp()).machineToken()
    const failing = await tenants.findOne({ slug })
    await db.command({ collMod: 'usage', validator: { tenantId: { $ne: failing.tenantId } } })
    await tenants.updateOne({ slug }, { $set: { usageClosedUntil: daysAgo(4) } })
    const old = { createdAt: daysAgo(3), expiresAt: daysAgo(2) }
    const left = []
    for (const { tenantId } of [failing, await tenants.findOne({ slug: bystander.tenant.slug })]) {
      const filter = { tenantId, type: 'access_token' }
      await copyToken(db, await tokens.findOne({ ...filter, scopes: 'orders:read' }), TOKENS, () => old)
      left.push((limit) => tokens.countDocuments({ ...filter, createdAt: old.createdAt }, { limit }))
    }
    const platform = await openPlatform(readSettings(env), { logTo: { write: () => undefined } })
    return async () => {
      await platform.jobs.use('prune', (queue) => queue.add('prune', {}))
      await platform.close()
      const seconds = await secondsUntil(async () => (await left[1](1)) === 0)
      return `the bystander’s tokens were pruned in ${seconds} s, and ${await left[0](TOKENS)} of the other’s were kept`
    }
  },
}
