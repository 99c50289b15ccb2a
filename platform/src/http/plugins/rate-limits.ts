import rateLimit from '@fastify/rate-limit'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { HOUR, MINUTE } from '../../lib/clock.ts'
import { addressGroup } from '../../lib/network-address.ts'
import type { Admission, TenantContext } from '../../services/context.ts'
import { planOf } from '../../services/usage/plans.ts'
import { lastKnownCount, storeOn } from './rate-limit-store.ts'

/** Requests from one network address. `anonymous` are all that prove no client, token or user. */
const BY_ADDRESS = {
  anonymous: { max: 3000, seconds: MINUTE },
  forms: { max: 300, seconds: MINUTE },
  registrations: { max: 120, seconds: HOUR },
  signUps: { max: 60, seconds: HOUR },
}

const PER_USER = 300
/** For each lane of a tenant that has no plan. */
const WITHOUT_PLAN = 120_000

export type AddressLimit = keyof typeof BY_ADDRESS

interface Allowance {
  key: string
  max: number
  seconds: number
  refusal: ErrorId
}

export interface RateLimits {
  /** Counts the request, and refuses it if its address has sent too many of its kind. */
  byAddress(request: FastifyRequest, limit: AddressLimit): Promise<void>
  /** For a request that has proved itself. Only those count for a tenant, so a stranger cannot use up its allowance. */
  admit(request: FastifyRequest, context: TenantContext, admission: Admission): Promise<void>
}

/** Routes with no `dialect`, such as health checks, cost nothing and are not limited. */
export async function limitRates(app: FastifyInstance): Promise<void> {
  const { platform } = app
  await app.register(rateLimit, { global: false, store: storeOn(platform) })
  const allowanceOf = (request: FastifyRequest) => request.allowance as Allowance
  const maxOf = ({ max }: Allowance) => Math.ceil(max * platform.settings.rateLimitFactor)
  const limiter = app.createRateLimit({
    keyGenerator: (request) => allowanceOf(request).key,
    max: (request) => maxOf(allowanceOf(request)),
    timeWindow: (request) => allowanceOf(request).seconds * 1000,
    ban: 1,
  })

  async function count(request: FastifyRequest, allowance: Allowance, increment = true): Promise<void> {
    request.allowance = allowance
    const result = await limiter(request, { increment })
    if (result.isAllowed || !result.isExceeded) return
    const story = { limit: allowance.key.split(':', 1)[0], expected: result.max }
    // One event a window tells the tenant as much as a flood of them.
    throw new Refusal(allowance.refusal, {
      retryAfter: result.ttlInSeconds,
      story,
      unrecorded: result.isBanned,
    })
  }

  const ofAddress = (request: FastifyRequest, limit: AddressLimit): Allowance => ({
    key: `${limit}:${addressGroup(request.ip ?? '')}`,
    ...BY_ADDRESS[limit],
    refusal: 'address_rate_limited',
  })

  app.decorateRequest('allowance')
  app.decorateRequest('authenticated', false)
  app.decorate('rateLimits', {
    byAddress: (request, limit) => count(request, ofAddress(request, limit)),
    async admit(request, context, { lane, userId }) {
      request.authenticated = true
      const { id } = context.tenant
      // First, so that one user's excess takes nothing from the others.
      if (userId)
        await count(request, {
          key: `user:${id}:${userId}`,
          max: PER_USER,
          seconds: MINUTE,
          refusal: 'user_rate_limited',
        })
      const max = planOf(context)?.limits.requestsPerMinute ?? WITHOUT_PLAN
      if (lane)
        await count(request, { key: `${lane}:${id}`, max, seconds: MINUTE, refusal: 'tenant_rate_limited' })
    },
  } satisfies RateLimits)

  // Whether a request was anonymous is known only afterwards. So it is counted then, and checked here
  // against the last count that this process heard, which costs a tenant's own servers no round trip.
  const isLimited = (request: FastifyRequest) =>
    request.is404 || request.routeOptions.config?.dialect !== undefined
  app.addHook('onRequest', (request, _reply, done) => {
    const allowance = ofAddress(request, 'anonymous')
    const hasRoom = lastKnownCount(platform, allowance.key, allowance.seconds * 1000) < maxOf(allowance)
    if (hasRoom || !isLimited(request)) done()
    else count(request, allowance, false).then(() => done(), done)
  })
  app.addHook('onSend', (request, reply, _payload, done) => {
    if (isLimited(request) && !request.authenticated && reply.statusCode < 500)
      count(request, ofAddress(request, 'anonymous')).catch(() => undefined)
    done()
  })
}
