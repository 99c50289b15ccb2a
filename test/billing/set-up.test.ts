import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { connectStripe } from '@grantline/platform/gateways/stripe/client'
import { setUpStripe } from '@grantline/platform/gateways/stripe/set-up'
import { readPlans } from '@grantline/platform/services/usage/plans'
import { describe, expect, onTestFinished, test } from 'vitest'
import { grantline as command } from '../launcher/command.ts'
import { scratchFolder, writeFileAt } from '../launcher/scratch.ts'
import { causeOf } from '../support/http.ts'
import { startBilledGrantline, subscribe } from '../support/stripe/billed-grantline.ts'
import { startStripe } from '../support/stripe/stand-in.ts'
import { createTenant } from '../support/tenant.ts'
import { SMALL_PLANS } from './scene.ts'

const TEXT = readFileSync(SMALL_PLANS, 'utf8')

const fileWith = async (content) => writeFileAt(join(await scratchFolder(), 'plans.json'), content)

function changed(change) {
  const { plans } = JSON.parse(TEXT)
  change(plans)
  return JSON.stringify({ plans })
}

describe('grantline billing setup', () => {
  const setUp = (env) => command(['billing', 'setup'], env).ended

  test('creates the meters, products, prices and portal, and a second run changes nothing', async () => {
    const stripe = await startStripe()
    onTestFinished(() => stripe.close())
    const env = { ...stripe.settings, STRIPE_WEBHOOK_SECRET: undefined, PUBLIC_URL: 'https://id.example.com' }

    const first = await setUp(env)
    expect(first).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('https://id.example.com/v1/billing/webhook'),
    })
    expect([stripe.meters, stripe.products, stripe.prices, stripe.portals].map(({ size }) => size)).toEqual([
      2, 6, 6, 1,
    ])
    expect([...stripe.prices.values()].slice(0, 3)).toMatchObject([
      { currency: 'usd', unit_amount: 4900 },
      { tiers_mode: 'graduated', tiers: [{ up_to: 10_000, unit_amount: 0 }, { unit_amount_decimal: '1' }] },
      {
        tiers_mode: 'graduated',
        tiers: [{ up_to: 500_000, unit_amount: 0 }, { unit_amount_decimal: '0.005' }],
      },
    ])

    stripe.requests = []
    expect(await setUp(env)).toMatchObject({ code: 0, stdout: first.stdout.replaceAll('Created', 'Kept') })
    expect(stripe.requests.filter(({ route }) => !route.startsWith('GET'))).toEqual([])
  })

  test('explains a missing key, a wrong key and a bad plans file in one line', async () => {
    const stripe = await startStripe()
    onTestFinished(() => stripe.close())
    const changes = [
      { STRIPE_SECRET_KEY: undefined },
      { STRIPE_SECRET_KEY: 'sk_test_wrong' },
      { GRANTLINE_PLANS: await fileWith('{') },
    ]
    const runs = await Promise.all(changes.map((change) => setUp({ ...stripe.settings, ...change })))
    expect(runs).toEqual(
      [
        /^.*needs STRIPE_SECRET_KEY.*\n$/,
        /^.*Invalid API Key.*\n$/,
        /^.*GRANTLINE_PLANS names is not JSON.*\n$/,
      ].map((line) => ({
        code: 1,
        stdout: '',
        stderr: expect.stringMatching(line),
      })),
    )
  })

  test('after a price change, nobody can buy until it has run, and subscribers keep their price', async () => {
    const grantline = await startBilledGrantline({ GRANTLINE_PLANS: SMALL_PLANS })
    onTestFinished(() => grantline.stop())
    const { stripe, platform } = grantline
    const [early, late] = [await createTenant(grantline), await createTenant(grantline)]
    const amountOf = ({ items }) => items.data[0].price.unit_amount
    const subscription = await subscribe(early, 'team')
    platform.billing.plans = readPlans(await fileWith(TEXT.replace('1900', '2900').replace('Équipe', 'Team')))

    expect(causeOf(await late.api('POST', '/billing/checkout', { plan: 'team' }))).toBe('stripe_unavailable')
    expect(grantline.logs.join()).toContain('Run: grantline billing setup')
    const changes = []
    const client = await connectStripe(stripe.settings.STRIPE_SECRET_KEY, stripe.url)
    await setUpStripe(
      client,
      platform.billing.plans,
      (outcome, thing) => outcome !== 'Kept' && changes.push(`${outcome} ${thing}`),
    )

    expect(changes).toEqual([
      'Updated product grantline_team_monthly',
      'Updated price grantline_team_monthly',
      'Updated product grantline_team_activeUsers',
    ])
    expect(amountOf(await subscribe(late, 'team'))).toBe(2900)
    expect((await early.patch('/billing', { plan: 'team' })).plan).toBe('team')
    expect(amountOf(subscription)).toBe(1900)
  })
})

describe('the plans file', () => {
  test.each([
    ['plain', TEXT],
    ['with a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['in Windows-1252', Buffer.from(TEXT, 'latin1')],
  ])('replaces the plans, %s', async (_form, content) => {
    expect(readPlans(await fileWith(content))).toEqual(JSON.parse(TEXT).plans)
  })

  test.each([
    ['is not JSON', ''],
    ['is not JSON', TEXT.replace('1900', '19,00')],
    ['NaN } ', TEXT.replace('0.25', 'NaN')],
    ['is not a list of plans', '[]'],
    ['plans', '{ "plans": [] }'],
    ['plans[1].id is used twice', changed(([, team]) => Object.assign(team, { id: 'hobby' }))],
    ['plans[1].id', changed(([, team]) => Object.assign(team, { id: 'Big Team' }))],
    ['plans[0].price must be left out', changed((plans) => plans.shift())],
    ['plans[1].price is required', changed(([, team]) => delete team.price)],
    ['plans[1].price.monthly', TEXT.replace('1900', '19.99')],
    ['plans[1].price.currency', TEXT.replace('eur', '€')],
    ['plans[1].price.activeUsers', TEXT.replace('0.25', '-1')],
    ['plans[0].limits.applications', changed(([hobby]) => delete hobby.limits.applications)],
    ['plans[0].limits.activeUsers', changed(([hobby]) => Object.assign(hobby.limits, { activeUsers: 0 }))],
    ['plans[0].limits.users', changed(([hobby]) => Object.assign(hobby.limits, { users: 5 }))],
    [
      'plans[2].price.currency must be that of the other plans',
      changed((plans) => plans.push({ ...plans[1], id: 'big', price: { currency: 'usd', monthly: 1 } })),
    ],
  ])('is refused with “%s” (%#)', async (message, content) => {
    const file = await fileWith(content)
    expect(() => readPlans(file)).toThrow(message)
  })

  test('stops the start if it is missing', async () => {
    const missing = join(await scratchFolder(), 'plans.json')
    expect(() => readPlans(missing)).toThrow('The file that GRANTLINE_PLANS names cannot be read')
  })
})
