import { afterEach, expect, test, vi } from 'vitest'
import { dump } from '../storage/dump.ts'
import { interceptWrites, lost } from '../storage/interruptions.ts'
import { useGrantline } from '../support/grantline.ts'
import { send, sendJson } from '../support/http.ts'
import { personToken, signUpBody, Tenant } from '../support/tenant.ts'
import { verdict } from './refusals.ts'

const grantline = useGrantline()
const signUp = (body) => sendJson('POST', `${grantline.url}/v1/signup`, body)
afterEach(() => vi.restoreAllMocks())

/** Tries a sign-up once for each of its writes, and once more for each that did not answer 201. */
async function interruptEachWrite(interrupt, beforeRetry = async () => {}) {
  const count = interceptWrites((_number, write) => write())
  await signUp(signUpBody())
  const writes = count()
  expect(writes).toBeGreaterThan(5)
  vi.restoreAllMocks()

  const firstVerdicts = []
  for (let failing = 1; failing <= writes; failing++) {
    const body = signUpBody()
    interceptWrites((number, write) => interrupt(number - failing, write))
    let response = await signUp(body)
    vi.restoreAllMocks()
    firstVerdicts.push(verdict(response))
    if (response.status !== 201) {
      await beforeRetry(body)
      response = await signUp(body)
    }
    expect(verdict(response), `after write ${failing}`).toBe('201')
    const tenant = new Tenant(grantline, response.body, body.owner)
    const authorization = `Bearer ${await personToken(grantline, body.owner)}`
    expect((await tenant.api('GET', '/applications', undefined, { authorization })).body.data).toHaveLength(1)
    expect((await tenant.get('')).slug).toBe(body.tenant.slug)
  }
  expect(new Set(firstVerdicts)).toEqual(new Set(['503 service_unavailable', '201']))

  const { migrations: _, dataKeys: _keys, ...collections } = await dump(grantline)
  const active = collections.tenants
    .filter(({ status }) => status === 'active')
    .map(({ tenantId }) => tenantId)
  expect(
    Object.values(collections)
      .flat()
      .filter(({ tenantId }) => !active.includes(tenantId)),
  ).toEqual([])
}

test('a sign-up that fails at any one write can be tried again, and leaves nothing behind', () =>
  interruptEachWrite((since, write) => (since === 0 ? lost() : write())))

test('so can one whose write was made but never acknowledged', () =>
  interruptEachWrite((since, write) => (since === 0 ? write().then(lost) : write())))

test('so can one whose process died there, and meanwhile it is neither an issuer nor an account', () =>
  interruptEachWrite(
    (since, write) => (since >= 0 ? lost() : write()),
    async ({ tenant, owner }) => {
      const discovery = `${grantline.url}/t/${tenant.slug}/.well-known/openid-configuration`
      expect((await send(discovery)).status).toBe(404)
      await expect(personToken(grantline, owner)).rejects.toThrow('No code')
      grantline.clock.advance(60)
    },
  ))

test('a dead sign-up frees its address for another slug', async () => {
  const body = signUpBody()
  interceptWrites((number, write) => (number > 3 ? lost() : write()))
  expect((await signUp(body)).status).toBe(503)
  vi.restoreAllMocks()
  grantline.clock.advance(60)
  expect(verdict(await signUp({ ...signUpBody(), owner: body.owner }))).toBe('201')
})

test('a sign-up that was taken for dead cannot commit when it wakes', async () => {
  const slow = signUpBody()
  const rival = { ...signUpBody(), tenant: slow.tenant }
  let overtaking
  interceptWrites(async (number, write) => {
    if (number === 3) {
      grantline.clock.advance(60)
      overtaking = await signUp(rival)
    }
    return write()
  })
  expect(verdict(await signUp(slow))).toBe('503 service_unavailable')
  expect((await new Tenant(grantline, overtaking.body, rival.owner).get('')).slug).toBe(slow.tenant.slug)
  expect(verdict(await signUp({ ...signUpBody(), owner: slow.owner }))).toBe('201')
})
