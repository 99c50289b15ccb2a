import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { groupBy } from '@grantline/platform/lib/collections'
import { basic, form } from '../support/http.ts'
import { median } from './statistics.ts'

const ADDRESS = '203.0.113.7'

/** Sends a flood's requests, more cheaply than `fetch` would, and keeps what they got. */
export class Flooder {
  #agent = new Agent({ keepAlive: true, maxFreeSockets: 4096 })
  #answers = []

  /** `seconds` is for how long the bystander is measured. */
  constructor(seconds) {
    this.seconds = seconds
  }

  /** Answers the status, or the code of the error that ended the connection. */
  async send(url, { method = 'GET', headers, body } = {}) {
    const before = performance.now()
    const options = { method, agent: this.#agent, headers: { 'x-forwarded-for': ADDRESS, ...headers } }
    const status = await new Promise((resolve) => {
      request(url, options, (response) => response.resume().on('close', () => resolve(response.statusCode)))
        .on('error', ({ code }) => resolve(code))
        .end(body)
    })
    this.#answers.push({ status, ms: performance.now() - before })
    return status
  }

  post(url, fields, headers) {
    const type = { 'content-type': 'application/x-www-form-urlencoded' }
    return this.send(url, { method: 'POST', headers: { ...type, ...headers }, body: String(form(fields)) })
  }

  /** Posts to a `/connect/…` endpoint as a client. */
  call({ issuer, clientId, clientSecret }, endpoint, fields) {
    return this.post(`${issuer}/connect/${endpoint}`, fields, basic(clientId, clientSecret))
  }

  /** Begins `count` at once, every `periodMs` until the time is up, whatever has become of the earlier ones. */
  async volleys(count, periodMs, work) {
    const [start, begun] = [performance.now(), []]
    for (let due = start; due < start + this.seconds * 1000; due += periodMs) {
      if (due > performance.now()) await sleep(due - performance.now())
      for (let one = 0; one < count; one++) begun.push(work(begun.length))
    }
    await Promise.all(begun)
  }

  describe() {
    const told = [...groupBy(this.#answers, ({ status }) => status)].map(
      ([status, all]) => `${all.length} × ${status} (p50 ${median(all.map(({ ms }) => ms)).toFixed(0)} ms)`,
    )
    return told.length > 0 && `the flooder got ${told.sort().join(', ')}`
  }

  close() {
    this.#agent.destroy()
  }
}
