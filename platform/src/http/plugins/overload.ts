import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { ErrorId } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { type EndTurn, Lines } from '../../lib/lines.ts'
import { addressGroup } from '../../lib/network-address.ts'
import { hasLeft } from '../request-state.ts'

/** What a request holds of the server. */
interface Place {
  reply: FastifyReply
  /** Whose share it counts against: its address's until it has proved itself. */
  party: string
  /** Among the requests under way, while it is one. */
  index?: number
  endTurn?: EndTurn
}

declare module 'fastify' {
  interface FastifyInstance {
    /**
     * Holds a request while its party has enough at work, and answers whether it had to wait. One that has
     * proved itself counts against that party's share from here on.
     */
    takeTurn(request: FastifyRequest, party: string, kind: keyof typeof AT_WORK): Promise<boolean>
  }
  interface FastifyContextConfig {
    /** Whether it is served however many requests are under way. */
    neverShed?: boolean
    /** Whether its answer has no end, so that it could not give a turn back. */
    staysOpen?: boolean
  }
  interface FastifyRequest {
    place?: Place
  }
}

/** A look at a hundred requests takes microseconds, so resting a millisecond for each hundred keeps looking cheap. */
const REST_MS_EACH = 0.01

/** A party may hold this many places for each that is free: four fifths of them alone, and less beside others. */
const HELD_FOR_EACH_FREE = 4

/**
 * How many of one party's requests are worked on at once, as a part of all places. Protocol requests are cheap,
 * and many make full batches. A page costs several times as much, and a management request up to fifty times.
 */
const AT_WORK = { protocol: 1 / 16, page: 1 / 125, management: 1 / 250 }
const LEAST_AT_WORK = 8

/** A feed, a slow upload and a caller who has gone wait for the other side, and must not keep anyone out. */
function waitsForUs({ raw, request }: FastifyReply): boolean {
  return request.raw.complete && !raw.headersSent && !hasLeft(request)
}

/**
 * Refuses at once what would only lengthen a queue. It bounds the requests under way, and not the event
 * loop's delay: that stays low while MongoDB is slow, and is high on a busy core that is keeping up.
 */
export function shedOverload(app: FastifyInstance): void {
  const { maxInFlight } = app.platform.settings
  // Not a Set: under churn its discarded tables keep every request alive until a full collection.
  const underWay: Place[] = []
  const held = new Map<string, number>()
  const lines = new Lines()
  let nextLook = 0
  app.decorateRequest('place')

  function occupy(place: Place): void {
    place.index = underWay.push(place) - 1
    held.set(place.party, (held.get(place.party) ?? 0) + 1)
  }

  function release(place: Place): void {
    if (place.index === undefined) return
    const last = underWay.pop() as Place
    if (last !== place) underWay[place.index] = last
    last.index = place.index
    place.index = undefined
    const left = (held.get(place.party) as number) - 1
    if (left > 0) held.set(place.party, left)
    else held.delete(place.party)
  }

  const isWithinShare = (party: string) =>
    (held.get(party) ?? 0) < HELD_FOR_EACH_FREE * (maxInFlight - underWay.length)

  function hasRoom(party: string): boolean {
    if (isWithinShare(party)) return true
    const now = performance.now()
    if (now < nextLook) return false
    for (const place of [...underWay]) if (!waitsForUs(place.reply)) release(place)
    nextLook = now + underWay.length * REST_MS_EACH
    return isWithinShare(party)
  }

  const refusal = (id: ErrorId) => new Refusal(id, { retryAfter: 1 })

  app.addHook('onRequest', (request, reply, done) => {
    const party = addressGroup(request.ip ?? '')
    if (!hasRoom(party) && !request.routeOptions.config?.neverShed) return done(refusal('server_overloaded'))
    request.place = { reply, party }
    occupy(request.place)
    done()
  })
  app.decorate('takeTurn', async (request, party, kind) => {
    const { place } = request
    if (!place || place.endTurn) return false
    if (request.authenticated) {
      release(place)
      if (!hasRoom(party)) throw refusal('tenant_overloaded')
      place.party = party
      occupy(place)
    }
    if (request.routeOptions.config.staysOpen) return false
    const width = Math.max(LEAST_AT_WORK, Math.floor(maxInFlight * AT_WORK[kind]))
    const turn = lines.enter(party, width, () => hasLeft(request))
    const waits = turn instanceof Promise
    place.endTurn = waits ? await turn : turn
    return waits
  })
  // A caller who has gone keeps its turn until here, since its work goes on.
  app.addHook('onSend', ({ place }, _reply, _payload, done) => {
    if (place) release(place)
    place?.endTurn?.()
    done()
  })
}
