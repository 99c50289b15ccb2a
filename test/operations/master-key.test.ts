import { randomBytes } from 'node:crypto'
import { openPlatform, readSettings, rotateMasterKeyAt } from '@grantline/platform'
import { Cipher } from '@grantline/platform/lib/cipher'
import { clientSecretOf } from '@grantline/platform/services/accounts/providers'
import { openTenant } from '@grantline/platform/services/across-tenants/directory'
import { ownTrace } from '@grantline/platform/services/context'
import { sendDueDeliveries } from '@grantline/platform/services/deliveries/attempts'
import { continueImports } from '@grantline/platform/services/imports/run'
import { refreshSecretOf } from '@grantline/platform/services/tenants/tenants'
import { describe, expect, test } from 'vitest'
import { outcomeOf, useScene } from '../accounts/scene.ts'
import { jsonLines, reportOf, upload } from '../imports/files.ts'
import { newProvider } from '../isolation/samples.ts'
import { dump } from '../storage/dump.ts'
import { databaseUri } from '../support/databases.ts'
import { succeeded } from '../support/http.ts'
import { startReceiver, storedRows } from '../support/workers.ts'

const [OLD, NEW, NEWER] = [1, 2, 3].map(() => randomBytes(32))

const envOf = (key, previous) => ({
  GRANTLINE_MASTER_KEY: key.toString('base64'),
  GRANTLINE_PREVIOUS_MASTER_KEY: previous?.toString('base64'),
})

const scene = useScene({ ...envOf(OLD), GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' })

const startWith = (...keys) => scene.grantline.addInstance(envOf(...keys))
const rotate = (masterKey, previousMasterKey) =>
  rotateMasterKeyAt(scene.grantline.env.MONGODB_URI, { masterKey, previousMasterKey })

async function openWith(...keys) {
  const { env, publicUrl } = scene.grantline
  const settings = readSettings({ ...env, PUBLIC_URL: publicUrl, LOG_LEVEL: 'silent', ...envOf(...keys) })
  const platform = await openPlatform(settings)
  await platform.close()
  return platform
}

/** Found by their form, so that a field which is added later is among them. */
async function sealedValues() {
  const { dataKeys: _, ...collections } = await dump(scene.grantline)
  return JSON.stringify(collections).match(/v1\.[\w-]{8}\.[\w-]{16}\.[\w-]+/g)
}

describe('a rotation, step by step', () => {
  const held = {}

  test('servers with the old key and servers with both serve side by side', async () => {
    const { tenant, app } = scene
    held.both = await startWith(NEW, OLD)
    expect(held.both.logs.join()).toContain('grantline master-key rotate')

    held.person = await scene.signedIn()
    held.totp = await held.person.browser.addTotp()
    held.first = await app.signIn(await scene.user())
    held.second = succeeded(await app.on(held.both).refresh(held.first.refresh_token))
    held.refreshedAt = scene.grantline.clock.now()
    held.provider = { ...newProvider(), clientSecret: 'the secret of the provider' }
    await tenant.create('/providers', held.provider)
    held.job = succeeded(await upload(tenant, jsonLines({ email: 'imported@example.com' })))

    const browser = scene.browser(held.both)
    const page = await browser.authorize()
    const elsewhere = Object.assign(scene.browser(), { jar: browser.jar })
    expect(outcomeOf(await elsewhere.submit(page, await credentials()))).toBe('code')
  })

  test('the key changes once, however many ask, and then the old one is refused', async () => {
    await expect(openWith(NEW)).rejects.toThrow('GRANTLINE_MASTER_KEY is not the key')
    await expect(rotate(NEW, NEWER)).rejects.toThrow('neither is GRANTLINE_PREVIOUS_MASTER_KEY')

    expect((await Promise.all([rotate(NEW, OLD), rotate(NEW, OLD)])).sort()).toEqual([false, true])

    expect(await rotate(NEW, OLD)).toBe(false)
    await expect(openWith(OLD)).rejects.toThrow('GRANTLINE_MASTER_KEY is not the key')
  })

  test('with the new key alone, every secret still opens and nobody is signed out', async () => {
    const { tenant } = scene
    const receiver = await startReceiver()
    const webhook = await tenant.create('/webhooks', { url: receiver.url, eventTypes: ['user.deleted'] })
    held.renewed = await startWith(NEW)
    const { platform } = held.renewed
    const app = scene.app.on(held.renewed)
    const context = await openTenant(platform, tenant.slug, ownTrace())

    // Back to within the time in which a refresh may be repeated.
    scene.advance((held.refreshedAt - scene.grantline.clock.now()) / 1000)
    const retried = succeeded(await app.refresh(held.first.refresh_token))
    expect(retried.refresh_token).toBe(held.second.refresh_token)
    expect([await app.isActive(retried.access_token), await app.isActive(held.first.access_token)]).toEqual([
      true,
      true,
    ])
    expect(
      await Object.assign(scene.browser(held.renewed), { jar: held.person.browser.jar }).isSignedIn(),
    ).toBe(true)

    const browser = scene.browser(held.renewed)
    const asked = await browser.signIn(held.person.user)
    expect(outcomeOf(await browser.answer(asked, 'totp', { code: held.totp.next() }))).toBe('code')

    const [provider] = (await context.store.providers.page({}, {})).data
    expect(clientSecretOf(context, provider)).toBe(held.provider.clientSecret)

    await tenant.create(`/webhooks/${webhook.id}/test`)
    const [{ lane }] = await storedRows(tenant, 'deliveries', { type: 'webhook' })
    await sendDueDeliveries(context, lane)
    expect(receiver.requests[0].headers['webhook-signature']).toMatch(/^v1,/)

    await continueImports(context)
    expect((await reportOf(tenant, held.job)).counts.created).toBe(1)
  })

  test('what is sealed from then on opens where both keys were given, and not with the old data key', () => {
    const sealed = held.renewed.platform.cipher.seal(Buffer.from('secret'), 'row')
    expect(String(held.both.platform.cipher.open(sealed, 'row'))).toBe('secret')
    expect(scene.grantline.platform.cipher.canOpen(sealed)).toBe(false)
  })

  test('after another, every sealed value in the database opens, and none with a master key itself', async () => {
    expect(await rotate(NEWER, NEW)).toBe(true)
    const { cipher, settings } = await openWith(NEWER)
    const [values, masters] = [await sealedValues(), new Cipher(OLD, NEW, NEWER)]
    expect(values.length).toBeGreaterThan(6)
    expect(values.filter((value) => !cipher.canOpen(value) || masters.canOpen(value))).toEqual([])
    expect(Object.keys(settings).filter((name) => /masterKey/i.test(name))).toEqual([])
  })
})

async function credentials() {
  const { email, password } = await scene.user()
  return { email, password }
}

test('a rotation at the wrong address does not pass for done', async () => {
  const rotation = rotateMasterKeyAt(databaseUri('nothing_here'), { masterKey: NEW, previousMasterKey: OLD })
  await expect(rotation).rejects.toThrow('MONGODB_URI holds no Grantline')
})

test('a database that a master key sealed directly keeps opening, and can be rotated', async () => {
  const { db } = scene.grantline
  const { tenantId } = await db.collection('tenants').findOne({ slug: 'grantline' })
  const refreshSecret = new Cipher(OLD).seal(Buffer.from('secret'), `${tenantId} refresh secret`)
  await db
    .collection('tenants')
    .updateOne({ slug: 'grantline' }, { $set: { refreshSecret }, $inc: { revision: 1 } })
  await db.collection('dataKeys').deleteOne({ _id: 'installation' })
  await expect(openWith(NEW)).rejects.toThrow('GRANTLINE_MASTER_KEY is not the key')

  expect(await rotate(NEW, OLD)).toBe(true)

  const tenant = { id: tenantId, refreshSecret }
  expect(String(refreshSecretOf({ platform: await openWith(NEW), tenant }))).toBe('secret')
})
