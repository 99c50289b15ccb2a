// What `npm start`, `npm test`, `npm pack`, `npm run demo` and `npm run setup` run. It starts before anything
// is installed or built, so jiti runs it from source, and its static imports must not reach any package.
// The scripts say `exec` twice because a shell left in between would swallow SIGINT and SIGTERM.
import { LaunchError } from '../launch-error.ts'
import { sendSignal } from '../send-signal.ts'
import { installIfNeeded } from './install.ts'
import { handOver, runStep, StepInterrupted } from './steps.ts'

const [task, ...args] = process.argv.slice(2)

function requireSupportedNode(): void {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new LaunchError(`Grantline needs Node 20.19 or newer, and this is ${process.versions.node}.`)
  }
}

/** `kill -9` on npm cannot be passed on, and would leave a server that holds the port and the data. */
function stopWithNpm(): void {
  const npm = Number(process.env.NPM_PID)
  if (!npm) return
  setInterval(() => sendSignal(npm, 0) || sendSignal(process.pid, 'SIGTERM'), 250).unref()
}

/** Builds these packages and what they depend on; with none named, all. */
function build(...packages: string[]): Promise<void> {
  console.error('Building what has changed')
  const only = packages.map((name) => `--filter=@grantline/${name}`)
  return runStep('The build', 'turbo', ['run', 'build', '--output-logs=errors-only', ...only], {
    quiet: true,
  })
}

async function prepareBrowser(): Promise<void> {
  const { installChromiumIfNeeded } = await import('./install-chromium.ts')
  await installChromiumIfNeeded()
}

try {
  requireSupportedNode()
  stopWithNpm()
  await installIfNeeded()
  if (task === 'start') {
    await build('infra')
    process.exitCode = await handOver(process.execPath, ['infra/bin/grantline.js', 'start', ...args])
  } else if (task === 'demo') {
    await build('infra', 'browser')
    process.exitCode = await handOver('jiti', ['examples/demo/src/main.ts'])
  } else if (task === 'test') {
    await prepareBrowser()
    await build()
    process.exitCode = await handOver('vitest', ['run', ...args])
  } else if (task === 'pack') {
    // npm runs `prepack` for a tarball, but only `prepare` for a git URL. It also runs `prepare` for
    // `npx grantline` in a checkout, as pnpm does at each install, so that one skips where pnpm has been.
    await build('infra')
    await runStep('Packing', 'jiti', ['infra/src/package/main.ts'])
  }
} catch (error) {
  if (error instanceof LaunchError) console.error(error.message)
  else if (!(error instanceof StepInterrupted)) throw error
  process.exitCode = error instanceof StepInterrupted ? 130 : 1
}
