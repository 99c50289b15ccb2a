import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { press, submitCredentials } from '../browser/steps.ts'
import { freePort } from '../launcher/command.ts'
import { useChromium } from '../support/chromium.ts'
import { useGrantline } from '../support/grantline.ts'
import { blocksIn, readPage } from './pages.ts'
import { runInTerminal } from './terminal.ts'

const grantline = useGrantline()
const chromium = useChromium()

// The test's own server takes the place of the first, and `npm test` has run the second.
const ALREADY_DONE = ['npm start\n', 'npm run build\n']

/** The page's commands and files, in its order. The shell waits at the two places where the reader browses. */
function scriptOf(markdown) {
  const steps = blocksIn(markdown).map(({ language, code, file }) => {
    if (file) return `cat > ${file} <<'END_OF_FILE'\n${code}END_OF_FILE\n`
    if (language !== 'sh' || ALREADY_DONE.includes(code)) return ''
    if (code.endsWith('&\n')) return `${code}read -r\n`
    return code.includes('/revoke') ? `${code}echo Reload\nread -r\n` : code
  })
  return steps.join('')
}

test('getting started leads to a signed-in user who calls the API, until the user is revoked', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'grantline-getting-started-'))
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  const port = await freePort()
  const markdown = readPage('docs/getting-started.md')
    .replaceAll(/\b3000\b/g, port)
    .replaceAll('http://localhost:4000', grantline.url)
    .replaceAll('~/grantline-shop', folder)
  const [, email, password] = /Enter `(.+?)` and `(.+?)`/.exec(markdown)
  const page = await chromium.newPage()
  const shown = []
  const response = () => page.locator('pre:not(:empty)').textContent()

  const { code, output } = await runInTerminal(scriptOf(markdown), async (line) => {
    if (line === `Open http://localhost:${port}`) {
      await page.goto(`http://localhost:${port}`)
      await press(page, 'Sign in')
      await submitCredentials(page, { email, password })
      await press(page, 'Allow')
      shown.push(await response())
      return ''
    }
    if (line === 'Reload') {
      // The feed takes a moment, which is less than a person needs to reload.
      await expect.poll(() => page.reload().then(response)).not.toBe(shown[0])
      shown.push(await response())
      await page.reload()
      await page.getByRole('button', { name: 'Sign in' }).waitFor()
      return ''
    }
  })

  expect(code, output).toBe(0)
  const promised = blocksIn(markdown).find(({ language }) => language === 'text').code
  expect(shown.map((text) => text.replace(/usr_\w+/, 'usr_…'))).toEqual([
    promised.trim(),
    expect.stringMatching(/^401 .*token_revoked/),
  ])
})
