// Records a release: `npm run record-release -- <commit>`. See README.md.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startMongo, startRedis } from '@grantline/infra/engines'
import { MongoClient } from 'mongodb'
import { databaseUri } from '../support/databases.ts'
import { builtCheckout, today } from './checkouts.ts'
import { tickingClock } from './clock.ts'
import { answersOf } from './database/answers.ts'
import { tenantIn } from './database/cast.ts'
import { indexesOf, rowsOf } from './database/contents.ts'
import { furnish } from './database/furnish.ts'
import { install } from './installation.ts'
import { fingerprintsOf } from './migrations.ts'
import { releases, writeRecord } from './records.ts'
import { readSurface } from './surface/read.ts'

// Long past, so that a test which depends on the real time fails now, and not in some years.
const START = new Date('2020-01-15T12:00:00Z')

const git = (...args) => execFileSync('git', args, { cwd: today.root, maxBuffer: 2 ** 30 })

function build(commit, root) {
  mkdirSync(root)
  execFileSync('tar', ['-x', '-C', root], { input: git('archive', commit) })
  for (const script of ['setup', 'build'])
    execFileSync('npm', ['run', script], { cwd: root, stdio: 'inherit' })
  return builtCheckout(root)
}

async function record(release, checkout, mongoUri, redisUrl) {
  const clock = tickingClock(START)
  const mongo = await MongoClient.connect(mongoUri)
  const grantline = await install(checkout, { mongodbUri: mongoUri, redisUrl, clock })
  const { connectStripe } = await checkout.load('platform', 'gateways/stripe/client')
  const { setUpStripe } = await checkout.load('platform', 'gateways/stripe/set-up')
  const stripe = await connectStripe(grantline.env.STRIPE_SECRET_KEY, grantline.stripe.url)
  await setUpStripe(stripe, grantline.platform.billing.plans, () => undefined)
  const held = await furnish(grantline)
  // The first server would answer some counts from its cache.
  const restarted = await install(checkout, { mongodbUri: mongoUri, redisUrl, clock })
  const records = {
    answers: await answersOf(tenantIn(restarted, held)),
    held: Object.entries({ time: clock.now(), ...held }),
    rows: await rowsOf(mongo.db()),
    indexes: await indexesOf(mongo.db()),
    migrations: fingerprintsOf(checkout),
    surface: (await readSurface(checkout, grantline)).entries(),
  }
  await Promise.all([grantline.stop(), restarted.stop(), mongo.close()])
  for (const [name, entries] of Object.entries(records)) writeRecord(release, name, entries)
  const filled = new Set(records.rows.map(([collection]) => collection))
  const empty = new Set(records.indexes.flatMap(([collection]) => (filled.has(collection) ? [] : collection)))
  console.log(`Recorded ${release}. Collections without a row: ${[...empty].join(', ') || 'none'}.`)
}

function nameOf(revision) {
  if (!revision) throw new Error('Name the commit: npm run record-release -- <commit>')
  const commit = String(git('rev-parse', '--verify', '--short=7', `${revision}^{commit}`)).trim()
  const release = `${JSON.parse(git('show', `${commit}:package.json`)).version}-${commit}`
  if (releases().includes(release))
    throw new Error(`${release} is recorded already, and a record never changes.`)
  return release
}

const [revision] = process.argv.slice(2)
const folder = mkdtempSync(join(tmpdir(), 'grantline-release-'))
const engines = []
try {
  const release = nameOf(revision)
  const checkout = build(revision, join(folder, 'checkout'))
  const args = ['--setParameter', 'ttlMonitorEnabled=false']
  engines.push(await startMongo({ dataDir: join(folder, 'mongodb'), args }))
  engines.push(await startRedis({ dataDir: join(folder, 'redis') }))
  await record(release, checkout, databaseUri('release', engines[0].url), engines[1].url)
} catch (error) {
  console.error(error)
  process.exitCode = 1
}
await Promise.all(engines.map((engine) => engine.stop()))
rmSync(folder, { recursive: true, force: true })
// After a failure, the release's server and workers are still open.
process.exit()
