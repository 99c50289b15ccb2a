import { readdir, readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { expect, test } from 'vitest'
import { LaunchError } from '../../infra/src/launch-error.ts'
import { targetOf } from '../../infra/src/tenant/target.ts'
import { exportUsers } from '../../infra/src/users/export.ts'
import { startReceiver } from '../support/workers.ts'
import { fileWith, runAs } from './scene.ts'

/** A server that gives tokens, and then each of the answers in turn. */
async function scripted(...answers) {
  const server = await startReceiver((response) =>
    response.req.url.endsWith('/token')
      ? response.end('{ "access_token": "token", "expires_in": 60 }')
      : answers.shift()(response),
  )
  return { server, issuer: `http://127.0.0.1:${server.port}/t/acme`, clientId: 'id', clientSecret: 'secret' }
}

test('a list is read to its end at the lowest level, waiting out a 429', async () => {
  const target = await scripted(
    (response) => response.end('{ "data": [3, 2], "nextCursor": "more" }'),
    (response) => response.writeHead(429, { 'retry-after': '0.01' }).end(),
    (response) => response.end('{ "data": [1] }'),
  )
  const { result, stderr } = await runAs(target, (api) => api.list(({ scopes }, page) => scopes.list(page)))

  expect(result).toEqual([1, 2, 3])
  expect(stderr).toContain('rate limit')
  expect(target.server.requests[0].body).toContain('scope=grantline%3Aread')
  expect(target.server.requests.at(-1).path).toContain('cursor=more')
})

const problem = (status, body) => (response) =>
  response.writeHead(status).end(JSON.stringify({ fix: 'The fix.', requestId: 'req_1', ...body }))

test.each([
  [problem(409, { code: 'already_exists', detail: 'It exists.' }), /^It exists. The fix. \(req_1\)$/],
  [
    problem(400, {
      code: 'validation_failed',
      detail: 'name is bad.',
      errors: [{ path: 'name', message: 'is bad' }],
    }),
    /^name is bad. \(req_1\)$/,
  ],
  [
    (response) => response.writeHead(502).end('<h1>Bad gateway</h1>'),
    /answered 502. Is that a Grantline server/,
  ],
  [(response) => response.end('<h1>Welcome</h1>'), /is cut short, or is not Grantline's/],
  [(response) => response.destroy(), /^Could not reach http:\/\/127.0.0.1:\d+: other side closed/],
  [(response) => response.writeHead(429, { 'retry-after': '3600' }).end(), /answered 429/],
])('a call that fails is explained in one line, and not repeated: %#', async (answer, message) => {
  const target = await scripted(answer)
  const error = await runAs(target, (api) => api.call(({ tenant }) => tenant.get())).catch((error) => error)

  expect(error).toBeInstanceOf(LaunchError)
  expect(error.message).toMatch(message)
  expect(target.server.requests).toHaveLength(2)
})

test('a download that is cut short is an error, and leaves the earlier file as it was', async () => {
  const target = await scripted((response) => response.write('{"id":"1"}\n', () => response.destroy()))
  const path = await fileWith('earlier', 'users.jsonl')

  await expect(runAs(target, (api, terminal) => exportUsers(api, path, terminal))).rejects.toThrow(
    'cut short',
  )

  expect(await readFile(path, 'utf8')).toBe('earlier')
  expect(await readdir(dirname(path))).toEqual(['users.jsonl'])
})

test('all missing settings are named at once', () => {
  expect(() => targetOf({ clientId: 'id' })).toThrow(/GRANTLINE_ISSUER .* and GRANTLINE_CLIENT_SECRET/)
})
