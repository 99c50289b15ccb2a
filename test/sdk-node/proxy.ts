import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import { afterAll, beforeAll, beforeEach } from 'vitest'
import { startGrantline } from '../support/grantline.ts'

export const hangUp = (response) => response.destroy()
export const stall = () => undefined

/**
 * A real server whose public address is a loopback proxy. The SDK goes through the proxy, and the tests'
 * own tenants and clients go round it. Each test starts with no rules and an empty record.
 */
export function useProxiedGrantline() {
  const grantline = {}
  const open = new Map()
  let rules = []
  let requests = []

  function forward(request, onAnswer) {
    const { method, headers, url } = request
    const upstream = httpRequest(grantline.url + url, { method, headers, agent: false }, onAnswer)
    return request.pipe(upstream.on('error', () => request.destroy()))
  }

  const server = createServer((request, response) => {
    const line = `${request.method} ${request.url}`
    requests.push({ line, headers: request.headers, at: performance.now() })
    const rule = rules.find(({ pattern, times }) => times > 0 && pattern.test(line))
    if (rule) {
      rule.times--
      return rule.answer(
        response,
        () => new Promise((done) => forward(request, (answer) => done(answer.resume()))),
      )
    }
    const upstream = forward(request, (answer) => {
      response.writeHead(answer.statusCode, answer.headers).flushHeaders()
      answer.on('error', () => response.destroy()).pipe(response)
      if (line.endsWith('/revocations')) open.set(response, answer)
    })
    response.on('close', () => {
      open.delete(response)
      upstream.destroy()
    })
  })

  const proxy = {
    /** Answers requests whose method and path match. `answer` also gets a function that lets the server act. */
    intercept: (pattern, answer, times = Number.POSITIVE_INFINITY) =>
      rules.unshift({ pattern, answer, times }),
    seen: (pattern = /./) => requests.filter(({ line }) => pattern.test(line)),
    openFeeds: () => open.size,
    /** The open feeds stay connected, and pass nothing on. */
    silenceFeeds() {
      for (const [response, answer] of open) answer.unpipe(response)
    },
    cutFeeds() {
      for (const response of open.keys()) response.destroy()
    },
    goDown() {
      proxy.intercept(/./, hangUp)
      proxy.cutFeeds()
    },
    recover() {
      rules = []
    },
  }

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const PUBLIC_URL = `http://127.0.0.1:${server.address().port}`
    Object.assign(grantline, await startGrantline({ PUBLIC_URL, GRANTLINE_RATE_LIMIT_FACTOR: '1000' }))
  })
  beforeEach(() => {
    rules = []
    requests = []
  })
  afterAll(() => {
    server.close().closeAllConnections()
    return grantline.stop?.()
  })
  return { grantline, proxy }
}
