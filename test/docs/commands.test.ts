import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { UserAgent } from '../support/user-agent.ts'
import { readPage } from './pages.ts'

const grantline = useGrantline()

const ACCOUNTS = {
  acme: { email: 'user@example.com', password: 'another long passphrase' },
  grantline: { email: 'you@example.com', password: 'a long passphrase' },
}

function commandsOf(page) {
  const blocks = [...readPage(page).matchAll(/^```sh\n([\s\S]*?)^```/gm)].map(([, block]) => block)
  return blocks.filter((block) => !/^(\w+=\S+ )?npm /.test(block))
}

/** Runs the commands in one shell, and plays the reader who opens an address and pastes where it led. */
async function follow(pages) {
  const script = pages.flatMap(commandsOf).join('echo\n').replaceAll('http://localhost:4000', grantline.url)
  const shell = spawn('bash', ['-euc', `exec 2>&1\n${script}`], { env: { ...process.env, no_proxy: '*' } })
  onTestFinished(() => void shell.kill())
  const exit = new Promise((resolve) => shell.on('close', resolve))
  const lines = []
  for await (const line of createInterface(shell.stdout)) {
    lines.push(line)
    const [, address, slug] = /^Open (\S+\/t\/(\w+)\/\S+)/.exec(line) ?? []
    if (!address) continue
    const { location } = await new UserAgent(grantline).complete(address, ACCOUNTS[slug])
    shell.stdin.write(`${location}\n`)
  }
  return { code: await exit, output: lines.join('\n') }
}

test('the commands of the README and the manual work as they are printed', async () => {
  const { code, output } = await follow([
    'README.md',
    'docs/flows.md',
    'docs/management-api.md',
    'docs/webhooks.md',
    'docs/keys.md',
  ])
  expect(code, output).toBe(0)
  expect(output).not.toMatch(/undefined|"error_uri"|"type":"http/)
  for (const answer of [
    '"accessTokenAlgorithm":"ES256"',
    '"refresh_token":"glrt_',
    '"email_verified":false',
    '"scope":"orders:read"',
    '"active":true',
    '{"active":false}',
    '"accessToken":900',
    '"slug":"acme-staging"',
    '"cause":"client_secret_wrong"',
    '"secret":"whsec_',
    '"status":"next"',
  ])
    expect(output).toContain(answer)

  const logout = /^\S+\/connect\/endsession\S+/m.exec(output)[0]
  expect((await new UserAgent(grantline).open(logout)).location).toBe('http://localhost:3000/bye')
})
