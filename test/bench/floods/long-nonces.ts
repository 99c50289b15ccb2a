import { createTenant } from '../../support/tenant.ts'

/** A stranger sends fifty authorization requests a second, which is all that an address may, each with a nonce of 50 kB. */
export const longNonces = {
  async prepare(installation) {
    const app = await (await createTenant(installation)).webApp()
    const { url } = app.authorizationRequest({ nonce: 'n'.repeat(50_000) })
    return async (flooder) => {
      await flooder.volleys(1, 20, () => flooder.send(url))
      const isLarge = { $expr: { $gt: [{ $bsonSize: '$$ROOT' }, 50_000] } }
      return `${await installation.db.collection('interactions').countDocuments(isLarge)} were stored`
    }
  },
}
