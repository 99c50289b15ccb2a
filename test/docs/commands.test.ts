import { expect, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { UserAgent } from '../support/user-agent.ts'
import { blocksIn, readPage } from './pages.ts'
import { runInTerminal } from './terminal.ts'

const grantline = useGrantline()

const ACCOUNTS = {
  acme: { email: 'user@example.com', password: 'another long passphrase' },
  grantline: { email: 'you@example.com', password: 'a long passphrase' },
}

/** In an order that works: the last one withdraws the key of the management token. */
const PRINTED_BY = {
  flows: [
    '"refresh_token":"glrt_',
    '"email_verified":false',
    '"scope":"orders:read"',
    '"active":true',
    '{"active":false}',
  ],
  'management-api': ['"accessTokenAlgorithm":"ES256"', '"accessToken":900', '"slug":"acme-staging"'],
  events: ['"cause":"client_secret_wrong"'],
  'device-flow': ['"user_code":', '"error":"authorization_pending"'],
  'token-exchange': ['"scope":"stock:read"', '"issued_token_type":'],
  'client-registration': ['"registration_access_token":'],
  'advanced-clients': ['"request_uri":'],
  accounts: ['"name":"Acme Shop"'],
  mfa: ['"secondFactor":"required"'],
  providers: ['/providers/google/callback', '"displayName":"Google"'],
  roles: ['"roles":["support"]', '"claims":["department","regions"]'],
  webhooks: ['"secret":"whsec_'],
  'personal-data': ['"email": "leaver@example.com"'],
  revocation: [],
  keys: ['"status":"next"'],
}

function commandsIn(markdown) {
  return blocksIn(markdown)
    .filter(({ language, code }) => language === 'sh' && !/^(\w+=\S+ )?npm /.test(code))
    .map(({ code }) => code)
    .join('echo\n')
}

/** Plays the reader who opens a URL, signs in, and pastes where it led. */
async function signInWhenAsked(line) {
  const [, url, slug] = /^Open (\S+\/t\/(\w+)\/\S+)/.exec(line) ?? []
  return url && (await new UserAgent(grantline).complete(url, ACCOUNTS[slug])).location
}

test('the commands of the guides work as they are printed, after the first steps of getting started', async () => {
  const [firstSteps] = readPage('docs/getting-started.md').split('\n## 4. ')
  const guides = Object.keys(PRINTED_BY)
  const script = [firstSteps, ...guides.map((name) => readPage(`docs/${name}.md`))]
    .map(commandsIn)
    .join('printf "\\n=====\\n"\n')
    .replaceAll('http://localhost:4000', grantline.url)
    // The shell waits while the reader signs out.
    .replace(/^echo .*\/connect\/endsession.*\n/m, '$&read -r\n')
  let afterLogout

  const { code, output } = await runInTerminal(script, async (line) => {
    if (!/^\S+\/connect\/endsession/.test(line)) return signInWhenAsked(line)
    afterLogout = (await new UserAgent(grantline).open(line)).location
    return ''
  })

  expect(code, output).toBe(0)
  const failures = output.split('\n').filter((line) => /undefined|"error_uri"|"type":"http/.test(line))
  expect(failures).toEqual([expect.stringContaining('authorization_pending')])
  const [, ...outputs] = output.split('\n=====\n')
  for (const [index, name] of guides.entries())
    for (const printed of PRINTED_BY[name]) expect(outputs[index], name).toContain(printed)
  expect(afterLogout).toBe('http://localhost:3000/bye')
})
