import { createTenant } from '../../support/tenant.ts'

/** A tenant's API introspects junk, at the pace that `send` sets, and ten real tokens a second. */
const junkSentBy = (send) => ({
  async prepare(installation) {
    const tenant = await createTenant(installation)
    const [api, token] = [await tenant.apiApp(), await (await tenant.machineApp()).machineToken()]
    return async (flooder) => {
      const real = []
      let count = 0
      await Promise.all([
        send(flooder, () => flooder.call(api, 'introspect', { token: `glat_${tenant.slug}_${count++}` })),
        flooder.volleys(1, 100, async () => real.push((await api.introspect(token)).body.active)),
      ])
      return `${real.filter(Boolean).length} of ${real.length} real tokens were found active`
    }
  },
})

/** 64 at a time without a pause, which is the most that one verifier of the Node SDK asks. */
export const junkTokens = junkSentBy((flooder, ask) => {
  const end = performance.now() + flooder.seconds * 1000
  return flooder.volleys(64, Number.POSITIVE_INFINITY, async () => {
    while (performance.now() < end) await ask()
  })
})

/** 2,000 a second, which is the whole allowance, on as many connections as that takes. */
export const unboundedJunk = junkSentBy((flooder, ask) => flooder.volleys(20, 10, ask))
