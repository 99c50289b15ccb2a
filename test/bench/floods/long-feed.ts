import { get } from 'node:http'
import { basic } from '../../support/http.ts'
import { createTenant } from '../../support/tenant.ts'
import { secondsUntil } from '../installation.ts'

/** Ten readers begin a feed of 100,000 entries at once. */
export const longFeed = {
  async prepare(installation) {
    const { db } = installation
    const tenant = await createTenant(installation)
    const { issuer, clientId, clientSecret } = await tenant.apiApp()
    const { tenantId } = await db.collection('tenants').findOne({ slug: tenant.slug })
    const common = {
      tenantId,
      kind: 'token',
      createdAt: new Date(),
      expiresAt: new Date(Date.now() + 3_600_000),
    }
    await db.collection('revocations').insertMany(
      Array.from({ length: 100_000 }, (_, at) => ({
        ...common,
        _id: `${tenantId}:rev_${at}`,
        number: at + 1,
        targetId: `tok_${String(at).padStart(32, '0')}`,
      })),
    )
    return async () => {
      let caughtUp = 0
      const readers = Array.from({ length: 10 }, () =>
        get(
          `${issuer}/connect/revocations`,
          { headers: basic(clientId, clientSecret), agent: false },
          (response) =>
            response.on(
              'data',
              (chunk) => chunk.includes('event: heartbeat') && ++caughtUp && response.destroy(),
            ),
        ),
      )
      return `all had caught up after ${await secondsUntil(() => caughtUp >= readers.length)} s`
    }
  },
}
