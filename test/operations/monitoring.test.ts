import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { freePort } from '../launcher/command.ts'
import { followFeed } from '../support/feed.ts'
import { useGrantline } from '../support/grantline.ts'
import { send } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { runWorkers } from '../support/workers.ts'

const METRICS_PORT = await freePort()
const grantline = useGrantline({ METRICS_PORT })
let tenant
let machine
beforeAll(async () => {
  await grantline.platform.metrics.listen(grantline.platform.settings.metrics)
  tenant = await createTenant(grantline)
  machine = await tenant.machineApp()
})
afterAll(() => grantline.platform.metrics.close())

const scrape = () => send(`http://127.0.0.1:${METRICS_PORT}/metrics`)

async function sample(series) {
  const line = (await scrape()).text.split('\n').find((one) => one.startsWith(`${series} `))
  return line && Number(line.split(' ').at(-1))
}

const requests = (method, route, status) =>
  sample(
    `grantline_http_request_duration_seconds_count{method="${method}",route="${route}",status="${status}"}`,
  )

test('requests are counted by route pattern and status, and refusals by id, with no tenant named', async () => {
  const before = await requests('POST', '/t/:slug/connect/token', 200)
  await machine.machineToken()
  await machine.clientCredentials({ grant_type: undefined })
  expect((await send(`${grantline.url}/metrics`)).status, 'on the public port').toBe(404)

  expect(await requests('POST', '/t/:slug/connect/token', 200)).toBe(before + 1)
  expect(await requests('POST', '/t/:slug/connect/token', 400)).toBe(1)
  expect(await requests('GET', 'unmatched', 404)).toBe(1)
  expect(await sample('grantline_refusals_total{id="parameter_missing"}')).toBe(1)
  expect(await sample('process_resident_memory_bytes')).toBeGreaterThan(0)
  const { text, headers } = await scrape()
  expect(headers.get('content-type')).toContain('text/plain; version=0.0.4')
  expect(text).not.toContain(tenant.slug)
})

test('open feeds are counted until they close', async () => {
  const feed = await followFeed(await tenant.apiApp())
  expect(await sample('grantline_open_feeds')).toBe(1)
  feed.close()
  await expect.poll(() => sample('grantline_open_feeds')).toBe(0)
})

test('jobs are counted by kind and outcome, and queues that cannot be asked are left out', async () => {
  const { jobs, store } = grantline.platform
  vi.spyOn(store.sweeps, 'tenantsDueForKeyReview').mockRejectedValue(new Error('Broken'))
  await runWorkers(grantline)
  const ran = (kind, outcome) =>
    sample(`grantline_job_duration_seconds_count{kind="${kind}",outcome="${outcome}"}`)
  await expect.poll(() => ran('sweep', 'completed')).toBeGreaterThan(0)
  await expect.poll(() => ran('rotate-keys', 'failed')).toBe(1)
  expect(await sample('grantline_jobs_waiting{kind="import"}')).toBe(0)

  const queue = await jobs.use('import', async (one) => one)
  vi.spyOn(queue, 'getWaitingCount').mockRejectedValue(new Error('Redis is out of reach'))
  expect(await sample('grantline_jobs_waiting{kind="import"}')).toBeUndefined()
  expect(await sample('grantline_jobs_waiting{kind="bill"}')).toBe(0)
})

test('a fault is logged as JSON under the id that its caller is given, without what the error carried', async () => {
  const fault = Object.assign(new Error('Broken'), { rows: ['a secret row'] })
  vi.spyOn(grantline.platform.store.tenants, 'bySlug').mockRejectedValueOnce(fault)

  const response = await machine.clientCredentials({ scope: 'a-secret-form' })

  const linesOf = () =>
    grantline.logs
      .map((line) => JSON.parse(line))
      .filter(({ reqId }) => reqId === response.headers.get('x-request-id'))
  await expect.poll(linesOf).toMatchObject([
    { level: 50, err: { message: 'Broken', stack: expect.any(String) } },
    { level: 30, method: 'POST', path: `/t/${tenant.slug}/connect/token`, status: 500 },
  ])
  const log = grantline.logs.join()
  const { GRANTLINE_MASTER_KEY, MONGODB_URI } = grantline.env
  const secrets = ['a secret row', 'a-secret-form', machine.clientSecret, GRANTLINE_MASTER_KEY, MONGODB_URI]
  expect(secrets.filter((secret) => log.includes(secret))).toEqual([])
})
