import { asserting, newKey, signed } from '../../extensions/scene.ts'
import { createTenant } from '../../support/tenant.ts'

/** Fifty assertions a second, which is all that an address may fail, that match none of twenty P-521 keys. */
export const manyKeys = {
  async prepare(installation) {
    const [stranger, ...own] = await Promise.all(Array.from({ length: 21 }, () => newKey('ES512')))
    const app = await (await createTenant(installation)).machineApp({
      jwks: { keys: own.map(({ jwk }) => jwk) },
    })
    const fields = {
      grant_type: 'client_credentials',
      ...asserting(await signed(stranger, {}, { sub: app.clientId })),
    }
    return (flooder) => flooder.volleys(1, 20, () => flooder.post(`${app.issuer}/connect/token`, fields))
  },
}
