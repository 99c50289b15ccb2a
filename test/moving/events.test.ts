import { appendFile, readFile, stat } from 'node:fs/promises'
import { Writable } from 'node:stream'
import { createManagementClient } from '@grantline/node'
import { expect, test } from 'vitest'
import { exportEvents } from '../../infra/src/events/export.ts'
import { grantline as command } from '../launcher/command.ts'
import { useGrantline } from '../support/grantline.ts'
import { createTenant } from '../support/tenant.ts'
import { answering, startReceiver, storedRows } from '../support/workers.ts'
import { fileWith, runAs } from './scene.ts'

const grantline = useGrantline()

const parsed = (lines) => lines.match(/.+/g)?.map((line) => JSON.parse(line)) ?? []
const idsOf = (events) => events.map(({ id }) => id)

/** A tenant whose log is longer than a page. */
async function busyTenant() {
  const tenant = await createTenant(grantline)
  const [event] = await storedRows(tenant, 'events', { type: 'tenant.created' })
  const copies = Array.from({ length: 250 }, (_, index) => ({ ...event, _id: event._id + index }))
  await grantline.db.collection('events').insertMany(copies)
  return { tenant, event, count: (await storedRows(tenant, 'events')).length }
}

test('each run appends what the runs before it have not, also an event that was written late', async () => {
  const { tenant, event, count } = await busyTenant()
  const path = `${await fileWith('')}.jsonl`
  async function run() {
    const options = { cursorFile: `${path}.cursor` }
    await runAs(tenant.manager, (api, terminal) => exportEvents(api, path, terminal, options))
    return parsed(await readFile(path, 'utf8'))
  }
  const first = await run()
  expect(new Set(idsOf(first)).size).toBe(count)
  expect(first.at(-1)).toEqual((await tenant.get('/events')).data[0])
  expect(await run()).toEqual(first)
  await grantline.db.collection('events').insertOne({ ...event, _id: `${event._id}late` })
  expect(idsOf((await run()).slice(count))).toEqual([expect.stringMatching(/late$/)])
  expect((await stat(path)).mode & 0o777).toBe(0o600)
})

test('a line that was cut short spoils no other, and a cursor file serves only its own tenant and filters', async () => {
  const [tenant, other] = [await createTenant(grantline), await createTenant(grantline)]
  const path = `${await fileWith('')}.jsonl`
  const run = ({ manager }, filters) =>
    runAs(manager, (api, terminal) =>
      exportEvents(api, path, terminal, { cursorFile: `${path}.cursor`, filters }),
    )
  await run(tenant)
  await expect(run(other)).rejects.toThrow('holds a place among other events')
  await expect(run(tenant, { type: 'scope.created' })).rejects.toThrow('holds a place among other events')

  await appendFile(path, '{"id":"evt_cut')
  await tenant.create('/roles', { name: 'staff' })
  await run(tenant)
  const [cut, next] = (await readFile(path, 'utf8')).trimEnd().split('\n').slice(-2)
  expect([cut, JSON.parse(next).type]).toEqual(['{"id":"evt_cut', 'role.created'])
})

test('the SDK goes through the events from the oldest, and ends', async () => {
  const { tenant, count } = await busyTenant()
  const { issuer, clientId, clientSecret } = tenant.manager
  const { events } = createManagementClient({ issuer, clientId, clientSecret, scope: 'grantline:own' })
  const ids = []
  for await (const { id } of events.list({ order: 'oldest' })) {
    ids.push(id)
    // There is always more to come.
    if (ids.length >= count) await tenant.user({ password: undefined })
    if (ids.length > count + 2) break
  }
  expect(ids).toHaveLength(count)
})

test('the SDK exports a user, and erases them', async () => {
  const tenant = await createTenant(grantline)
  const { issuer, clientId, clientSecret } = tenant.manager
  const { users } = createManagementClient({ issuer, clientId, clientSecret, scope: 'grantline:own' })
  const { id, etag } = await users.create({ email: 'ada@example.com' })
  expect(await users.export(id)).toMatchObject({ user: { id }, sessions: [] })
  await users.delete(id, { erase: true, ifMatch: etag })
  expect((await tenant.get('/events?type=user.deleted')).data).toMatchObject([{ data: { erased: true } }])
})

test('the built command follows with its filters, until it is stopped', async () => {
  const tenant = await createTenant(grantline)
  const { issuer, clientId, clientSecret } = tenant.manager
  const env = {
    GRANTLINE_ISSUER: issuer,
    GRANTLINE_CLIENT_ID: clientId,
    GRANTLINE_CLIENT_SECRET: clientSecret,
  }
  await tenant.create('/roles', { name: 'early' })
  grantline.clock.advance(1)
  const flags = ['--follow', '--type', 'role.created', '--since', grantline.clock.now().toISOString()]
  await tenant.create('/scopes', { name: 'other' })
  await tenant.create('/roles', { name: 'wanted' })
  const running = command(['export', 'events', ...flags], env)
  await expect.poll(() => running.output.stdout, { timeout: 30_000 }).toContain('\n')
  running.child.kill('SIGTERM')
  const { code, stdout } = await running.ended
  expect([code, parsed(stdout)]).toMatchObject([0, [{ data: { name: 'wanted' } }]])
})

const page = (id) => answering(200, JSON.stringify({ data: [{ id }], nextCursor: id }))
const token = answering(200, '{ "access_token": "token", "expires_in": 60 }')
const dropped = (response) => response.destroy()

/** Exports from a server that gives each of the answers in turn. */
async function scripted(answers, options) {
  const server = await startReceiver((response) => answers.shift()(response))
  const target = { issuer: `http://127.0.0.1:${server.port}/t/acme`, clientId: 'id', clientSecret: 'secret' }
  let written = ''
  const output = new Writable({
    write(lines, _, done) {
      written += lines
      done()
    },
  })
  const error = await runAs(target, (api, terminal) =>
    exportEvents(api, output, terminal, { pauseMs: 1, ...options }),
  ).catch((failure) => failure)
  return { ids: idsOf(parsed(written)), message: error.message, last: server.requests.at(-1).path }
}

test('following keeps its place through outages, rate limits and a revoked token, but not past a refusal', async () => {
  const limited = answering(429, '', { 'retry-after': '0.001' })
  const answers = [
    ...[
      dropped,
      answering(503),
      ...Array(21).fill(limited),
      token,
      page('a'),
      answering(200, '{ "data": [] }'),
    ],
    ...[dropped, answering(502, '<html>'), answering(200, '{ "data": [{')],
    ...[answering(401), token, page('b'), answering(403, '{ "code": "level_too_low", "detail": "No." }')],
  ]
  const { ids, message, last } = await scripted(answers, { follow: true })
  expect([ids, message, answers]).toEqual([['a', 'b'], expect.stringContaining('No.'), []])
  expect(last).toContain('cursor=b')
})

test('without following, it comes back when asked to, and an outage is a failure', async () => {
  const answers = [token, answering(503, '', { 'retry-after': '1' }), dropped]
  expect((await scripted(answers)).message).toMatch(/^Could not reach/)
})
