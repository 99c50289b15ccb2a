import { request } from 'node:http'
import { continueImports } from '@grantline/platform/services/imports/run'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { codeFor } from '../accounts/authenticators.ts'
import { outcomeOf, useScene } from '../accounts/scene.ts'
import { bearer, causeOf, sendJson, succeeded } from '../support/http.ts'
import { countHandedOut } from '../support/slow-results.ts'
import { createTenant, uniqueName } from '../support/tenant.ts'
import { startGitHub, UPSTREAM_SETTINGS } from '../support/upstream.ts'
import { runWorkers, storedRows } from '../support/workers.ts'
import {
  contextOf,
  counted,
  exportFile,
  finishImports,
  HASHES,
  importFile,
  jsonLines,
  OLD_PASSWORD,
  reportOf,
  SALT,
  upload,
} from './files.ts'

const SEED = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ'

const scene = useScene(UPSTREAM_SETTINGS)
let gitHub
beforeAll(async () => {
  gitHub = await startGitHub()
  await gitHub.addTo(scene.tenant)
  await scene.tenant.create('/roles', { name: 'staff' })
})
afterAll(() => gitHub?.close())

const load = (...request) => importFile(scene.tenant, ...request)
const userOf = (id, tenant = scene.tenant) => tenant.get(`/users/${encodeURIComponent(id)}`)
const problems = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

/** The `sub` that signing in gives, or where it stops. */
async function subjectOf(email, { password = OLD_PASSWORD, seed, site = scene } = {}) {
  const browser = site.browser()
  let page = await browser.signIn({ email, password })
  if (seed) {
    expect(page.heading).toBe('Confirm it is you')
    page = await browser.answer(page, 'totp', { code: codeFor(seed, scene.grantline.clock.now() / 1000) })
  }
  return page.params?.code ? (await browser.redeem(page)).claims.sub : outcomeOf(page)
}

async function subjectThroughGitHub(site, { login }) {
  const browser = site.browser()
  const { url } = await browser.authorize()
  const { location } = await browser.request(`${url.split('?')[0]}/providers/github`)
  return (await browser.redeem(await browser.post(location, { login, decision: 'allow' }))).claims.sub
}

describe('Auth0’s', () => {
  const hashRow = (id, fields) => ({
    _id: { $oid: id },
    passwordHash: HASHES.bcrypt,
    password_set_date: { $date: '2019-12-06T18:36:12.412Z' },
    tenant: 'acme',
    connection: 'Username-Password-Authentication',
    ...fields,
  })

  test('users export keeps ids, profiles, blocks and social identities, and lists what it leaves', async () => {
    const account = gitHub.account()
    const id = `github|${account.id}`
    const identities = [{ provider: 'github', user_id: account.id, connection: 'github', isSocial: true }]
    const createdAt = '2020-02-03T04:05:06.789Z'
    const report = await load(
      jsonLines(
        {
          user_id: id,
          email: 'Octo@auth0.example',
          email_verified: true,
          given_name: 'Octo',
          created_at: createdAt,
          identities,
          logins_count: 3,
          app_metadata: {},
        },
        {
          user_id: 'auth0|blocked',
          email: 'blocked@auth0.example',
          blocked: true,
          multifactor: ['guardian'],
          identities: [
            { provider: 'auth0', user_id: 'blocked' },
            { provider: 'twitter', user_id: '1' },
          ],
        },
      ),
    )
    expect(report).toMatchObject({
      counts: counted({ created: 2, warnings: 1 }),
      ignoredFields: ['logins_count'],
      problems: problems(/^2: .*second factor is not in the file.*twitter.*no such provider/),
    })
    expect(await userOf(id)).toMatchObject({
      email: 'octo@auth0.example',
      givenName: 'Octo',
      emailVerified: true,
      createdAt,
    })
    expect((await userOf('auth0|blocked')).status).toBe('disabled')
    expect(await subjectThroughGitHub(scene, account)).toBe(id)
  })

  test('CSV loses its apostrophes, and its file of hashes then adds the passwords, though never one that was replaced', async () => {
    await load(
      `user_id,email,name,phone_number,email_verified\n"'auth0|a1","'csv@auth0.example","'Ada","'+15550100",true`,
    )
    expect(await userOf('auth0|a1')).toMatchObject({
      name: 'Ada',
      phoneNumber: '+15550100',
      hasPassword: false,
    })
    const hashes = jsonLines(hashRow('a1', { email: 'csv@auth0.example' }))
    await load(hashes, '?dryRun=true')
    expect((await userOf('auth0|a1')).hasPassword).toBe(false)
    expect((await load(hashes)).counts).toEqual(counted({ existing: 1 }))
    expect(await subjectOf('csv@auth0.example')).toBe('auth0|a1')
    await scene.tenant.patch('/users/auth0%7Ca1', { password: 'a newer unguessable phrase' })
    await load(hashes)
    expect(await subjectOf('csv@auth0.example')).toBe('400 Sign in')
  })

  test('CSV without ids is refused, since an address may begin with an apostrophe', async () => {
    expect((await load("email\n'tis@auth0.example")).problems).toEqual(
      problems(/^2: .*Include the column user_id/),
    )
  })

  test('file of hashes gives the sub from alt_id, and the address from identifiers', async () => {
    const identifiers = [{ type: 'email', value: 'alt@auth0.example', verified: true }]
    await load(
      jsonLines(hashRow('5dea9f9c', { alt_id: 'euclid', identifiers }), {
        _id: { $oid: '5dea9f9d' },
        email: 'own@mongo.example',
      }),
    )
    expect(await subjectOf('alt@auth0.example')).toBe('auth0|euclid')
    expect((await userOf('5dea9f9d')).email).toBe('own@mongo.example')
  })

  test('import format brings custom hashes and authenticators, and names an algorithm that cannot move', async () => {
    const hash = {
      value: `$pbkdf2-sha256$i=1000,l=64$${SALT}$${HASHES.pbkdf2Key}`.replaceAll('==', ''),
      encoding: 'utf8',
    }
    const users = [
      {
        user_id: 'bulk',
        email: 'bulk@auth0.example',
        email_verified: true,
        custom_password_hash: { algorithm: 'pbkdf2', hash },
        mfa_factors: [{ totp: { secret: SEED } }],
      },
      { email: 'md5@auth0.example', custom_password_hash: { algorithm: 'md5', hash } },
    ]
    expect((await load(JSON.stringify(users))).problems).toEqual(
      problems(/^1: custom_password_hash must be argon2/),
    )
    expect(await subjectOf('bulk@auth0.example', { seed: SEED })).toBe('bulk')
  })
})

describe('Keycloak’s', () => {
  const credential = (type, secret, data) => ({
    type,
    secretData: secret && JSON.stringify(secret),
    credentialData: JSON.stringify(data),
  })
  const totp = { subType: 'totp', digits: 6, counter: 0, period: 30, algorithm: 'HmacSHA1' }
  const user = (id, ...credentials) => ({
    id,
    username: id,
    email: `${id}@keycloak.example`,
    emailVerified: true,
    enabled: true,
    createdTimestamp: 1735995480968,
    requiredActions: [],
    credentials,
  })

  test('realm export brings Argon2 hashes, authenticators and roles, and none of its clients', async () => {
    const additionalParameters = {
      hashLength: ['32'],
      memory: ['7168'],
      type: ['id'],
      version: ['1.3'],
      parallelism: ['1'],
    }
    const password = credential(
      'password',
      { value: HASHES.argon2Key, salt: SALT },
      { hashIterations: 5, algorithm: 'argon2', additionalParameters },
    )
    const users = [
      {
        ...user('kc-1', password, credential('otp', { value: '12345678901234567890' }, totp)),
        totp: true,
        firstName: 'Kay',
        realmRoles: ['default-roles-acme', 'staff'],
      },
      { id: 'kc-2', username: 'service-account-api', serviceAccountClientId: 'api' },
    ]
    const report = await load(
      JSON.stringify(
        { id: 'r', realm: 'acme', groups: [{ name: 'users' }], users, clients: [{ id: 'c' }] },
        null,
        2,
      ),
    )
    expect(report).toMatchObject({
      counts: counted({ created: 1, failed: 1 }),
      problems: problems(/service account/),
    })
    expect(await userOf('kc-1')).toMatchObject({
      givenName: 'Kay',
      roles: ['staff'],
      createdAt: '2025-01-04T12:58:00.968Z',
    })
    expect(await subjectOf('kc-1@keycloak.example', { seed: SEED })).toBe('kc-1')
  })

  test('users file brings PBKDF2 hashes, and warns of each credential that it cannot', async () => {
    const pbkdf2 = { hashIterations: 1000, algorithm: 'pbkdf2-sha256' }
    const users = [
      user('kc-3', credential('password', { value: HASHES.pbkdf2Key, salt: SALT }, pbkdf2)),
      user('kc-4', credential('password', undefined, pbkdf2), credential('otp', undefined, totp)),
      user('kc-5', credential('otp', { value: '12345678901234567890' }, { ...totp, digits: 8 })),
    ]
    expect((await load(JSON.stringify({ realm: 'acme', users }))).problems).toEqual(
      problems(/password was not.*otp was not/, /otp was not/),
    )
    expect(await subjectOf('kc-3@keycloak.example')).toBe('kc-3')
  })

  test('realm file with its users elsewhere says so', async () => {
    expect((await load('{"id":"r","realm":"acme","enabled":true}')).problems).toEqual(
      problems(/realm, not a user/),
    )
  })
})

describe('ASP.NET Identity’s table', () => {
  test('as CSV brings hashes and bans, and no authenticator that was never turned on', async () => {
    const report = await load(
      [
        'Id,Email,EmailConfirmed,PasswordHash,PhoneNumber,TwoFactorEnabled,AuthenticatorKey,LockoutEnd,LockoutEnabled',
        `net-1,one@net.example,1,${HASHES.aspNet3},NULL,0,${SEED},2020-01-01 00:00:00.0000000 +00:00,1`,
        'net-2,two@net.example,0,NULL,NULL,0,NULL,9999-12-31 23:59:59.9999999 +00:00,1',
        '0F8FAD5B-D9CB-469F-A165-70867728950E,three@net.example,0,NULL,NULL,0,NULL,NULL,1',
      ].join('\r\n'),
    )
    expect(report).toMatchObject({
      counts: counted({ created: 3, warnings: 1 }),
      problems: problems(/^4: .*upper case/),
    })
    expect(await subjectOf('one@net.example')).toBe('net-1')
    expect(await userOf('net-2')).toMatchObject({ status: 'disabled', hasPassword: false })
    expect(await userOf('net-1')).not.toHaveProperty('phoneNumber')
  })

  test('as JSON brings whole-number ids and version 2 hashes', async () => {
    await load(
      JSON.stringify({
        AspNetUsers: [
          {
            Id: 42,
            Email: 'four@net.example',
            EmailConfirmed: true,
            PasswordHash: HASHES.aspNet2,
            LockoutEnd: null,
          },
        ],
      }),
    )
    expect(await subjectOf('four@net.example')).toBe('42')
  })
})

describe('an imported hash', () => {
  test('gives way to ours at the first good sign-in, which signs nobody out', async () => {
    const account = gitHub.account()
    const email = 'upgrade@example.com'
    await load(
      jsonLines({
        id: 'upgrade',
        email,
        emailVerified: true,
        passwordHash: HASHES.bcrypt,
        identities: [{ provider: 'github', subject: account.id }],
      }),
    )
    const stored = async () => (await storedRows(scene.tenant, 'users', { sub: 'upgrade' }))[0].passwordHash
    await subjectThroughGitHub(scene, account)
    expect([await subjectOf(email, { password: 'a wrong one' }), await stored()]).toEqual([
      '400 Sign in',
      HASHES.bcrypt,
    ])
    expect([await subjectOf(email), await stored()]).toEqual([
      'upgrade',
      expect.stringMatching(/^\$argon2id\$v=19\$m=19456/),
    ])
    expect(await subjectOf(email)).toBe('upgrade')
    const { data } = await scene.tenant.get('/tokens?subject=upgrade&type=access_token')
    expect(data.map(({ status }) => status)).toEqual(['valid', 'valid', 'valid'])
  })

  // In OpenIddict's format, made with Python's hashlib.
  test.for([
    [
      'long',
      '388D45FA-B36B-4988-BA59-B187D329C207',
      'AQAAAAEAACcQAAAAEPDx8vP09fb3+Pn6+/z9/v++/P5VIHNuCKEHHx7zMdiAyaDPoZsW5ummejtOeRpt8w==',
      /^[\w-]{43}$/,
    ],
    [
      'short',
      'short secret',
      'AQAAAAEAACcQAAAAEPDx8vP09fb3+Pn6+/z9/v8DCU9BtxXZv2C6JiwIg3df9Z4eCRM70wkSCcjmPjVIsQ==',
      /^\$pbkdf2/,
    ],
  ])(
    'of a %s client secret keeps it working, and turns quick only if that is safe',
    async ([, secret, clientSecretHash, after]) => {
      const app = await scene.tenant.machineApp({ clientSecretHash })
      const statuses = []
      for (const clientSecret of [clientSecretHash, secret, secret, `${secret}!`])
        statuses.push((await Object.assign(app, { clientSecret }).clientCredentials()).status)
      expect(statuses).toEqual([401, 200, 200, 401])
      const [{ secrets }] = await storedRows(scene.tenant, 'applications', { clientId: app.clientId })
      expect(secrets[0].hash).toMatch(after)
    },
  )

  test('of a client secret is refused at a ruinous cost', async () => {
    await expect(
      scene.tenant.machineApp({ clientSecretHash: HASHES.bcrypt.replace('04', '31') }),
    ).rejects.toThrow(/cost too much/)
  })
})

describe('an import', () => {
  test('reports each bad row by line and cause, the same in a dry run, and makes no duplicate when repeated', async () => {
    const { clientId } = await scene.tenant.machineApp({ clientId: 'a-client' })
    const identity = (subject) => ({ identities: [{ provider: 'github', subject }] })
    await load(jsonLines({ id: 'taken', email: 'taken@rows.example', ...identity('1') }))
    const row = (name, fields) => ({ email: `${name}@rows.example`, ...fields })
    const file = `${jsonLines(
      row('a', { id: 'a', ...identity('2') }),
      row('no-id'),
      { email: 'no address' },
      row('A'),
      row('b', { id: 'a' }),
      row('taken', { id: 'c' }),
      row('d', { id: clientId }),
      row('e', { passwordHash: HASHES.bcrypt.replace('04', '31') }),
      row('f', { passwordHash: HASHES.bcrypt.slice(0, 50) }),
      row('g', { enabled: 'perhaps' }),
      row('h', identity('1')),
      row('i', identity('2')),
      row('j', { id: 'taken' }),
      row('k', { enabled: { toString: 1 } }),
      row('l', { id: '1.23457E+17' }),
    )}\n{"email":\n${jsonLines(row('last', { roles: ['unknown'] }))}`
    const expected = {
      status: 'done',
      counts: { created: 3, existing: 1, failed: 13, warnings: 2 },
      problems: problems(
        /^3: email must be/,
        /^4: .*address of line 1/,
        /^5: .*id of line 1/,
        /^6: .*another id has its address/,
        /^7: .*client id/,
        /^8: .*cost too much/,
        /^9: .*not a whole bcrypt/,
        /^10: enabled must be/,
        /^11: .*upstream identities/,
        /^12: .*upstream identity of line 1/,
        /^13: .*another address/,
        /^14: .*cannot be read/,
        /^15: .*spreadsheet/,
        /^17: .*not valid JSON/,
        /^18: .*no such role/,
      ),
    }
    expect(await load(file, '?dryRun=true')).toMatchObject(expected)
    expect(await scene.userAt('a@rows.example')).toBeUndefined()
    const report = await load(file)
    expect(report).toMatchObject(expected)
    expect((await load(file)).counts).toEqual({ created: 0, existing: 4, failed: 13, warnings: 1 })
    const { nextCursor } = await scene.tenant.get(`/imports/${report.id}/problems?limit=14`)
    expect(
      (await scene.tenant.get(`/imports/${report.id}/problems?cursor=${nextCursor}`)).data,
    ).toMatchObject([{ line: 18, severity: 'warning' }])
  })

  test('cannot be followed by a client with a user’s id, nor a client by such a user', async () => {
    await load('id,email\nshared-id,shared@example.com')
    await expect(scene.tenant.machineApp({ clientId: 'shared-id' })).rejects.toThrow(
      /must not be a user’s id/,
    )
    await scene.tenant.machineApp({ clientId: 'client-first' })
    await expect(scene.tenant.user({ id: 'client-first' })).rejects.toThrow(/client id/)
  })

  test('gives an existing user no password without the second factor that goes with it', async () => {
    const user = { id: 'guarded', email: 'guarded@example.com' }
    await load(jsonLines(user))
    const report = await load(jsonLines({ ...user, passwordHash: HASHES.bcrypt, totpSeed: SEED }))
    expect(report.problems).toEqual(problems(/^1: .*password was not added/))
    expect((await userOf('guarded')).hasPassword).toBe(false)
  })

  test('never takes a hash for a password in silence', async () => {
    const rows = [
      `django@example.com,pbkdf2_sha256$20000$salt$${'A'.repeat(43)}=`,
      `md5@example.com,${'0123456789abcdef'.repeat(2)}`,
    ]
    expect(await load(['email,password', ...rows].join('\n'))).toMatchObject({
      counts: counted({ created: 1, failed: 1, warnings: 1 }),
      problems: problems(/^2: .*Name the column passwordHash/, /^3: .*MD5/),
    })
  })

  test('refuses an id that a spreadsheet gave a decimal point', async () => {
    expect((await load('id,email\n1001.0,point@example.com')).problems).toEqual(
      problems(/^2: id .*spreadsheet/),
    )
  })

  test('reads a spreadsheet’s file, and says which encoding it took', async () => {
    const file =
      'Staff list\r\rID;E-MAIL;Full Name;Email Verified\rs1;s1@example.com ;Zoë ;TRUE\r;;\rs2;s2@example.com;;yes\rs3;s3@example.com;;1\rs4;s4@example.com;;No'
    expect(await load(Buffer.from(file, 'latin1'))).toMatchObject({
      encoding: 'windows-1252',
      counts: counted({ created: 4 }),
    })
    expect(await Promise.all(['s1', 's2', 's3', 's4'].map((id) => userOf(id)))).toMatchObject([
      { name: 'Zoë', emailVerified: true },
      { emailVerified: true },
      { emailVerified: true },
      { emailVerified: false },
    ])
  })

  test('takes an encoding where the file is ambiguous', async () => {
    const file = Buffer.from('id,email,name\npl,pl@example.com,Ma\xb3gorzata', 'latin1')
    expect(await load(file)).toMatchObject({
      status: 'failed',
      error: expect.stringMatching(/name its encoding/),
    })
    expect((await upload(scene.tenant, file, '?encoding=polish')).status).toBe(400)
    await load(file, '?encoding=iso-8859-2')
    expect((await userOf('pl')).name).toBe('Małgorzata')
  })

  test('keeps the rows before the point where a file breaks', async () => {
    expect(await load('email\nbefore@example.com\n"open')).toMatchObject({
      status: 'failed',
      counts: counted({ created: 1 }),
      error: expect.stringMatching(/line 3/),
    })
  })

  test.for([undefined, 'application/json', 'text/plain', 'application/x-www-form-urlencoded'])(
    'takes the content type %s',
    async (type) => {
      const report = await load(
        Buffer.from('email\ntype@example.com'),
        '?dryRun=true',
        type && { 'content-type': type },
      )
      expect(report.counts.created).toBe(1)
    },
  )

  test('refuses an empty body and a form, and keeps nothing of them or of an aborted upload', async () => {
    const unfinished = () => storedRows(scene.tenant, 'imports', { dueAt: { $exists: true } })
    for (const body of [undefined, '', new FormData()])
      expect(causeOf(await upload(scene.tenant, body))).toBe('request_malformed')
    const sending = request(`${scene.tenant.base}/imports`, {
      method: 'POST',
      headers: bearer(await scene.tenant.token()),
    })
    sending.on('error', () => undefined).write(Buffer.alloc(300_000, 'a'))
    await expect.poll(() => storedRows(scene.tenant, 'importChunks')).toHaveLength(1)
    sending.destroy()
    await expect.poll(() => storedRows(scene.tenant, 'importChunks')).toEqual([])
    expect(await unfinished()).toEqual([])
    expect(scene.grantline.logs.filter((line) => /"level":(50|"error")/.test(line))).toEqual([])
  })

  test('is one of at most three that wait, and leaves nothing when it is deleted', async () => {
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => upload(scene.tenant, 'email\nnever@example.com')),
    )
    expect(answers.map(causeOf).filter(Boolean)).toEqual(['limit_reached'])
    for (const { body } of answers.filter(({ status }) => status === 202))
      await scene.tenant.api('DELETE', `/imports/${body.id}`)
    await continueImports(await contextOf(scene.tenant))
    expect([await scene.userAt('never@example.com'), await storedRows(scene.tenant, 'importChunks')]).toEqual(
      [undefined, []],
    )
  })
})

describe('a job', () => {
  // Three batches. Most rows are bad, which is quicker, and the last repeats the first.
  const OUTCOME = { status: 'done', progress: 1, counts: counted({ created: 21, failed: 981 }) }
  async function queue(note = '') {
    const domain = `${uniqueName('job')}.example`
    const rows = Array.from(
      { length: 1001 },
      (_, at) => `${at}${at % 50 ? '' : `@${domain}`},${HASHES.bcrypt},${note}`,
    )
    return succeeded(await upload(scene.tenant, ['email,passwordHash,note', ...rows, rows[0]].join('\n')))
  }
  const turn = async (stopping) => continueImports(await contextOf(scene.tenant), stopping)
  const run = () => finishImports(scene.tenant)

  test('keeps megabytes encrypted until it is done, shows progress, and goes on where it was stopped', async () => {
    const job = await queue('n'.repeat(3000))
    const chunks = await storedRows(scene.tenant, 'importChunks')
    expect(job).toMatchObject({ status: 'queued', progress: 0 })
    expect(chunks.length).toBeGreaterThan(8)
    for (const { sealed } of chunks)
      expect(
        `${sealed} ${sealed.split('.').map((part) => Buffer.from(part, 'base64'))}`.includes('aj4IckBObEdq'),
      ).toBe(false)
    await turn()
    await turn(AbortSignal.abort())
    expect(await reportOf(scene.tenant, job)).toMatchObject({
      status: 'running',
      progress: expect.closeTo(0.45, 0.7),
      counts: { created: 10 },
    })
    await run()
    expect(await reportOf(scene.tenant, job)).toMatchObject(OUTCOME)
    expect(await storedRows(scene.tenant, 'importChunks')).toEqual([])
  })

  test('does one batch in a turn, and reads no part of the file again, also after another worker’s turn', async () => {
    const job = await queue('n'.repeat(3000))
    const other = { ...scene.tenant, grantline: await scene.grantline.addInstance() }
    expect(await turn()).toBe('more')
    expect(await continueImports(await contextOf(other))).toBe('more')
    expect((await reportOf(scene.tenant, job)).counts).toEqual(counted({ created: 20, failed: 980 }))
    const reads = vi.spyOn(Object.getPrototypeOf((await contextOf(scene.tenant)).store.importChunks), 'get')
    await run()
    const chunks = reads.mock.calls.map(([id]) => id).filter((id) => id.startsWith(`${job.id}-`))
    reads.mockRestore()
    expect(chunks).not.toContain(`${job.id}-0`)
    expect(await reportOf(scene.tenant, job)).toMatchObject(OUTCOME)
  })

  test('ends a batch early for passwords that it must hash, and hashes none in a dry run', async () => {
    const domain = `${uniqueName('clear')}.example`
    const rows = Array.from({ length: 22 }, (_, at) => `${at}@${domain},an unguessable phrase`)
    const file = ['email,password', ...rows, `short@${domain},short`].join('\n')
    const before = countHandedOut()
    const { counts } = await load(file, '?dryRun=true')
    expect([counts, countHandedOut()]).toEqual([counted({ created: 22, failed: 1 }), before])
    const job = succeeded(await upload(scene.tenant, file))
    await turn()
    expect([(await reportOf(scene.tenant, job)).counts.created, countHandedOut()]).toEqual([20, before + 20])
    await run()
    expect(await reportOf(scene.tenant, job)).toMatchObject({ status: 'done', counts })
  })

  test('ends with the same counts if it dies before recording each step', async () => {
    const job = await queue()
    const imports = Object.getPrototypeOf((await contextOf(scene.tenant)).store.imports)
    const [{ advance }, tried] = [imports, new Set()]
    vi.spyOn(imports, 'advance').mockImplementation(async function (row, change) {
      const step = `${row.records} ${Object.keys(change)}`
      if (change.status === 'running' || tried.has(step)) return advance.call(this, row, change)
      tried.add(step)
      throw new Error('Cut off')
    })
    for (let step = 0; step < 5; step++) await expect(run()).rejects.toThrow('Cut off')
    await run()
    expect(await reportOf(scene.tenant, job)).toMatchObject(OUTCOME)
    expect(await storedRows(scene.tenant, 'importProblems', { importId: job.id })).toHaveLength(981)
    expect(await storedRows(scene.tenant, 'importChunks')).toEqual([])
  })

  test('ends with the same counts if it runs twice at once', async () => {
    const job = await queue()
    await turn(AbortSignal.abort())
    await Promise.all([run(), run()])
    expect(await reportOf(scene.tenant, job)).toMatchObject(OUTCOME)
    const { data } = await scene.tenant.get('/events?type=import.finished')
    expect(data.filter((event) => event.data.importId === job.id)).toHaveLength(1)
  })
})

test('an import sends user.created only when asked, once for each new user though its job is repeated', async () => {
  const tenant = await createTenant(scene.grantline)
  const file = (...ids) => jsonLines(...ids.map((id) => ({ id, email: `${id}@example.com` })))
  const subjects = async () =>
    (await tenant.get('/events?type=user.created')).data.map(({ subject }) => subject).sort()
  await importFile(tenant, file('quiet'))
  await importFile(tenant, file('dry'), '?sendEvents=true&dryRun=true')
  const job = succeeded(await upload(tenant, file('quiet', 'ada', 'bob'), '?sendEvents=true'))
  const imports = Object.getPrototypeOf((await contextOf(tenant)).store.imports)
  const { advance } = imports
  vi.spyOn(imports, 'advance').mockImplementationOnce(advance).mockRejectedValueOnce(new Error('Cut off'))
  await expect(continueImports(await contextOf(tenant))).rejects.toThrow('Cut off')
  expect(await subjects()).toEqual(['ada', 'bob'])
  await continueImports(await contextOf(tenant))
  expect(await reportOf(tenant, job)).toMatchObject({ status: 'done', counts: { created: 2, existing: 1 } })
  expect(await subjects()).toEqual(['ada', 'bob'])
})

describe('an export', () => {
  const PASSWORD = 'an unguessable phrase'
  const odd = {
    id: '=1+1',
    email: "'tis@example.com",
    name: '=HYPERLINK("https://example.com")',
    nickname: "'@home",
    familyName: 'NULL',
    phoneNumber: '+1 555 0100',
    address: { formatted: '1 Main St\nSpringfield, "IL"', postalCode: '01234' },
    customClaims: { level: 3, teams: ['a,b'] },
    roles: ['staff'],
    status: 'disabled',
  }
  let source
  let account
  let app
  beforeAll(async () => {
    source = await createTenant(scene.grantline)
    account = gitHub.account()
    await Promise.all([gitHub.addTo(source), source.create('/roles', { name: 'staff' })])
    app = await source.machineApp({ clientId: 'mover' })
    await source.create('/users', odd)
    const identities = [{ provider: 'github', subject: account.id }]
    await importFile(
      source,
      jsonLines(
        { id: 'ada', email: 'ada@example.com', emailVerified: true, password: PASSWORD, totpSeed: SEED },
        { id: 'octo', email: 'octo@example.com', emailVerified: true, identities },
      ),
    )
  })

  test('has secrets only at the owner’s level, and with an audit event', async () => {
    const audited = async () =>
      (await source.get('/events?type=secrets.exported')).data.map(({ data }) => data.of).sort()
    const admin = bearer(await source.manager.machineToken({ scope: 'grantline:manage' }))
    for (const format of ['jsonl', 'csv'])
      expect(String(await exportFile(source, format))).not.toMatch(new RegExp(`argon2|${SEED}|github`))
    for (const path of ['users-with-secrets', 'client-secrets'])
      expect((await sendJson('POST', `${source.base}/exports/${path}`, {}, admin)).status).toBe(403)
    expect((await source.api('GET', '/exports/users?withSecrets=true')).status).toBe(400)
    expect(await audited()).toEqual([])
    expect(String(await exportFile(source, 'jsonl', { withSecrets: true }))).toContain(SEED)
    await source.create('/exports/client-secrets')
    expect(await audited()).toEqual(['applications', 'users'])
  })

  test('as CSV has a byte-order mark, and no cell that a spreadsheet would run', async () => {
    const file = String(await exportFile(source, 'csv'))
    expect(file).toMatch(/^\uFEFFid,email,/)
    expect(file).not.toMatch(/(^|,)"?[=+@-]/m)
  })

  test.for(['jsonl', 'csv'])(
    'as %s gives an empty tenant the same users, who sign in as before',
    async (format) => {
      const site = await scene.addSite()
      await Promise.all([gitHub.addTo(site.tenant), site.tenant.create('/roles', { name: 'staff' })])
      expect((await exportFile(site.tenant, 'jsonl')).length).toBe(0)
      const file = await exportFile(source, format, { withSecrets: true })
      expect(await importFile(site.tenant, file)).toMatchObject({
        counts: counted({ created: 3 }),
        ignoredFields: [],
      })
      const linesOf = (bytes) => String(bytes).split('\n').sort()
      expect(linesOf(await exportFile(site.tenant, format, { withSecrets: true }))).toEqual(linesOf(file))
      expect(await userOf(odd.id, site.tenant)).toMatchObject(odd)
      expect(await subjectOf('ada@example.com', { site, password: PASSWORD, seed: SEED })).toBe('ada')
      expect(await subjectThroughGitHub(site, account)).toBe('octo')
    },
  )

  test('of client secrets’ hashes keeps a secret working in another tenant', async () => {
    const { applications } = await source.create('/exports/client-secrets')
    const [{ clientSecretHash }] = applications.find(({ clientId }) => clientId === 'mover').secrets
    const moved = await scene.tenant.machineApp({ clientId: 'mover', clientSecretHash })
    expect((await Object.assign(moved, { clientSecret: app.clientSecret }).clientCredentials()).status).toBe(
      200,
    )
  })
})

test('the worker runs an import', async () => {
  await runWorkers(scene.grantline)
  const job = succeeded(await upload(scene.tenant, 'email\nworker@example.com'))
  await expect
    .poll(() => reportOf(scene.tenant, job))
    .toMatchObject({ status: 'done', counts: { created: 1 } })
})
