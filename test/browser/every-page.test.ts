import { AxeBuilder } from '@axe-core/playwright'
import { expect, test } from 'vitest'
import { useScene } from './scene.ts'
import { tour } from './tour.ts'

const COLOUR_RULES = ['color-contrast', 'link-in-text-block']

const newScene = useScene()

test('axe finds nothing on any page, in light or dark', async () => {
  const scene = await newScene({ reducedMotion: 'reduce' })
  const { page } = scene
  // The pages have no frames, which is all that the slower mode adds.
  const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
  const found = ({ violations }) => violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
  await tour(scene, async (name) => {
    await page.emulateMedia({ colorScheme: 'light' })
    expect.soft(found(await axe().analyze()), `${name}, light`).toEqual([])
    await page.emulateMedia({ colorScheme: 'dark' })
    expect.soft(found(await axe().withRules(COLOUR_RULES).analyze()), `${name}, dark`).toEqual([])
  })
})

test('every page works without scripts on a small phone, where long names that hold HTML stay text', async () => {
  const named = (role) => `</title>"><i>${role}</i>`.padEnd(200, 'W')
  const scene = await newScene({
    javaScriptEnabled: false,
    viewport: { width: 320, height: 568 },
    application: { displayName: named('application') },
  })
  const { page, tenant } = scene
  await tenant.patch('', { name: named('tenant') })
  await tenant.patch('/scopes/orders:read', {
    displayName: named('scope'),
    description: named('description'),
  })
  const user = await tenant.user({ name: named('user'), email: `${'w'.repeat(64)}@example.com` })

  const texts = {}
  await tour({ ...scene, user }, async (name) => {
    texts[name] = await page.locator('body').textContent()
    expect.soft(await page.locator('i').count(), name).toBe(0)
    const overflowing = await page
      .locator('html, main')
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.tagName))
    expect.soft(overflowing, name).toEqual([])
  })
  for (const role of ['tenant', 'application', 'scope', 'description', 'user'])
    expect(texts.consent).toContain(named(role))
  expect(scene.party.tokens.claims().sub).toBe(user.id)
  expect(texts.refusal).toContain('<i>unregistered</i>')
})
