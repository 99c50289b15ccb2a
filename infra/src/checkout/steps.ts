import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { LaunchError } from '../launch-error.ts'
import { sendSignal } from '../send-signal.ts'

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

export class StepInterrupted extends Error {}

interface StepOptions {
  cwd?: string
  /** Show the output only if the step fails. */
  quiet?: boolean
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

// These were meant for this process: the flags that fetched jiti would steer every later `npx` too.
const { NPM_PID, npm_config_package, npm_config_yes, npm_config_prefer_offline, ...inherited } = process.env
const env = {
  ...inherited,
  PATH: [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
}

/** Runs one step of the set-up to its end. A signal to this process stops the step with all its children. */
export async function runStep(
  title: string,
  command: string,
  args: string[],
  options: StepOptions = {},
): Promise<void> {
  const { cwd = ROOT, quiet = false } = options
  const output = quiet ? 'pipe' : 'inherit'
  // A group of its own, since installers and compilers do not all pass signals on.
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', output, output], detached: true })
  const held: Buffer[] = []
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => held.push(chunk))
  let interrupted = false
  const code = await exitCodeOf(child, () => {
    interrupted = true
    if (child.pid) sendSignal(-child.pid, 'SIGTERM')
  })
  if (interrupted) throw new StepInterrupted()
  if (code === 0) return
  process.stderr.write(Buffer.concat(held))
  throw new LaunchError(`${title} failed; the reason is above.`)
}

/** Gives the terminal to the program that was asked for, and answers with its exit code. */
export function handOver(command: string, args: string[]): Promise<number> {
  const child = spawn(command, args, { cwd: ROOT, env, stdio: 'inherit' })
  return exitCodeOf(child, (signal) => child.kill(signal))
}

async function exitCodeOf(child: ChildProcess, onSignal: (signal: NodeJS.Signals) => void): Promise<number> {
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal)
  try {
    const [code, signal] = await once(child, 'close')
    return code ?? 128 + constants.signals[signal as NodeJS.Signals]
  } catch (error) {
    throw new LaunchError(`Could not run ${child.spawnfile} (${(error as NodeJS.ErrnoException).code}).`)
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal)
  }
}
