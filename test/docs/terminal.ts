import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { ROOT } from './pages.ts'

/**
 * Runs a script as a reader would, in one shell in the clone, and stops at the first command that fails.
 * `onLine` sees each line of output, and what it returns is typed in.
 */
export async function runInTerminal(script, onLine) {
  const inherited = Object.entries(process.env).filter(([name]) => name !== 'npm_config_local_prefix')
  const env = {
    ...Object.fromEntries(inherited),
    no_proxy: 'localhost,127.0.0.1',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  }
  // The trap ends what the script has left running in the background.
  const shell = spawn(
    'bash',
    ['-euc', `exec 2>&1\ntrap 'jobs -p | xargs -r kill 2>/dev/null || :' EXIT\n${script}`],
    {
      cwd: ROOT,
      env,
    },
  )
  onTestFinished(() => void shell.kill())
  const exit = new Promise((resolve) => shell.on('close', resolve))
  const lines = []
  for await (const line of createInterface(shell.stdout)) {
    lines.push(line)
    const typed = await onLine(line)
    if (typed !== undefined) shell.stdin.write(`${typed}\n`)
  }
  return { code: await exit, output: lines.join('\n') }
}
