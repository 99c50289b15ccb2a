import { setTimeout as sleep } from 'node:timers/promises'
import { causeOf } from '../support/http.ts'

function outcomeOf(response) {
  const { status, body, params } = response
  const error = body?.error ?? params?.error
  if (status === 503 || error === 'temporarily_unavailable') return 'unknown'
  if (error === 'invalid_grant' || body?.active === false) return 'refused'
  // A sign-in must end in a code, and not on some page.
  return (status === 200 && !response.heading) || params?.code ? 'accepted' : 'fault'
}

/** Sends requests, to each server in turn, and writes the history. */
export class Recorder {
  history = []
  #underWay = new Set()
  #servers
  #turn = 0

  constructor(servers) {
    this.#servers = servers
  }

  /** The history so far. A request that is still under way may have taken effect already. */
  get soFar() {
    return [...this.history, ...this.#underWay]
  }

  /** `request` is given a server. Answers the entry, with the `response` if one came. */
  async once(fields, request, server = this.#servers[this.#turn++ % this.#servers.length]) {
    const start = performance.now()
    const unanswered = { ...fields, start, end: Number.POSITIVE_INFINITY, outcome: 'unknown' }
    this.#underWay.add(unanswered)
    const response = await request(server).catch((error) => {
      // Of a server that runs, an answer is due even when MongoDB is gone.
      const isKilled = !server.isUp || server.startedAt > start || error.cause?.code === 'ECONNREFUSED'
      return isKilled ? undefined : { text: `${error} (${error.cause})` }
    })
    const outcome = response ? outcomeOf(response) : 'unknown'
    const entry = { ...fields, start, end: performance.now(), outcome, server: this.#servers.indexOf(server) }
    if (response) Object.assign(entry, { status: response.status, cause: causeOf(response) })
    if (outcome === 'fault') entry.answer = response.location ?? response.heading ?? response.text
    this.#underWay.delete(unanswered)
    this.history.push(entry)
    return { ...entry, response }
  }

  /** Tries again promptly, as a client does that got no verdict. */
  async persistently(fields, request, signal) {
    for (;;) {
      const entry = await this.once(fields, request)
      if (entry.outcome !== 'unknown') return entry
      await sleep(200, undefined, { signal })
    }
  }

  async verify(verifier, { grant, token }) {
    const start = performance.now()
    const { status, code } = await verifier.verify(token).then(
      () => ({ status: 200 }),
      (error) => error,
    )
    const isDead = code === 'token_revoked' || code === 'token_inactive'
    const outcome = isDead ? 'refused' : ({ 200: 'accepted', 503: 'unknown' }[status] ?? 'fault')
    this.history.push({ kind: 'verify', grant, start, end: performance.now(), outcome, status, cause: code })
  }
}
