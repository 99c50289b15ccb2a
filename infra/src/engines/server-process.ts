import { type ChildProcess, spawn } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'

export interface ServerProcess {
  pid: number | undefined
  /** Resolves, with how it ended, once the process is gone. */
  ended: Promise<string>
  stop(): Promise<void>
}

export const STOP_GRACE_MS = 20_000

// Our end of the pipe on descriptor 3 closes however we end, `kill -9` included. The subshell then
// stops its own process group, which holds only itself and the server that replaces the shell.
const STOP_WITH_PARENT = '(read _ <&3; kill -TERM 0) & exec "$@" 3<&-'

/** Runs a server that writes to `logFile` and does not outlive this process. */
export function spawnServer(binary: string, args: string[], logFile: string): ServerProcess {
  const log = openSync(logFile, 'w', 0o600)
  const child = spawnTethered(binary, args, log)
  closeSync(log)

  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message))
    child.once('exit', (code, signal) => resolve(signal ? `signal ${signal}` : `exit code ${code}`))
  }).finally(() => child.stdio[3]?.destroy())

  async function stop() {
    child.kill('SIGTERM')
    const deadline = setTimeout(() => child.kill('SIGKILL'), STOP_GRACE_MS)
    await ended
    clearTimeout(deadline)
  }
  return { pid: child.pid, ended, stop }
}

function spawnTethered(binary: string, args: string[], log: number): ChildProcess {
  // On Windows, Node puts its children in a job that ends with it.
  if (process.platform === 'win32')
    return spawn(binary, args, { stdio: ['ignore', log, log], windowsHide: true })
  // In a group of its own, Ctrl-C does not reach it before the requests that need it have finished.
  return spawn('/bin/sh', ['-c', STOP_WITH_PARENT, 'grantline-engine', binary, ...args], {
    stdio: ['ignore', log, log, 'pipe'],
    detached: true,
  })
}
