import { execFile } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { sendSignal } from '../send-signal.ts'
import type { Endpoint } from './endpoint.ts'
import type { Progress } from './recipe.ts'
import { STOP_GRACE_MS } from './server-process.ts'

export interface EngineRun {
  pid: number
  endpoint: Endpoint
}

/** Ends the server of a launcher that was killed, if it still runs. The caller holds the folder's lock. */
export async function stopOrphan(name: string, run: EngineRun, progress: Progress): Promise<void> {
  if (!(await isStillRunning(run))) return
  progress.onProgress?.(`Stopping the ${name} that an earlier run left behind`)
  sendSignal(run.pid, 'SIGTERM')
  // A suspended process would never act on the first signal.
  sendSignal(run.pid, 'SIGCONT')
  const deadline = Date.now() + STOP_GRACE_MS
  while (await isStillRunning(run)) {
    if (Date.now() > deadline) sendSignal(run.pid, 'SIGKILL')
    await sleep(50, undefined, { signal: progress.signal })
  }
}

/** Process ids are reused, so the process must also name the address that was picked for that one run. */
async function isStillRunning({ pid, endpoint }: EngineRun): Promise<boolean> {
  const commandLine = await commandLineOf(pid).catch(() => '')
  if ('socket' in endpoint) return commandLine.includes(endpoint.socket)
  return commandLine.includes(endpoint.host) && commandLine.split(/[\0\s:]/).includes(String(endpoint.port))
}

async function commandLineOf(pid: number): Promise<string> {
  if (process.platform === 'win32') return ''
  if (process.platform === 'linux') return readFile(`/proc/${pid}/cmdline`, 'utf8')
  return (await promisify(execFile)('/bin/ps', ['-ww', '-o', 'args=', '-p', String(pid)])).stdout
}
