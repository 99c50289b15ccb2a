import { bearer } from '../../support/http.ts'
import { createTenant } from '../../support/tenant.ts'

/** A tenant asks 600 times a second for a page of 200 users. */
export const longLists = {
  async prepare(installation) {
    const tenant = await createTenant(installation)
    await Promise.all(Array.from({ length: 200 }, () => tenant.user({ password: undefined })))
    const headers = bearer(await tenant.token())
    return (flooder) =>
      flooder.volleys(6, 10, () => flooder.send(`${tenant.base}/users?limit=200`, { headers }))
  },
}
