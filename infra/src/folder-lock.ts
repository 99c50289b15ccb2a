import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { realpath, rm } from 'node:fs/promises'
import { connect, createServer } from 'node:net'

export interface FolderLock {
  release(): Promise<void>
}

/**
 * Takes the folder for this process, or answers `undefined` if another has it.
 * The lock is a listening socket: the system frees it however its holder ends, so it cannot go stale.
 */
export async function tryLockFolder(folder: string): Promise<FolderLock | undefined> {
  const address = lockAddress(await realpath(folder))
  const lock = await listenOn(address)
  if (lock || !address.startsWith('/') || (await isAnswered(address))) return lock
  // A socket that is a file outlives a holder that was killed.
  await rm(address, { force: true })
  return listenOn(address)
}

function lockAddress(folder: string): string {
  const name = `grantline-${createHash('sha256').update(folder).digest('hex').slice(0, 32)}`
  if (process.platform === 'linux') return `\0${name}`
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`
  return `/tmp/${name}.lock`
}

async function listenOn(address: string): Promise<FolderLock | undefined> {
  const server = createServer((socket) => socket.destroy()).unref()
  try {
    await once(server.listen(address), 'listening')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return undefined
    throw error
  }
  return { release: () => new Promise((resolve) => server.close(() => resolve())) }
}

async function isAnswered(address: string): Promise<boolean> {
  const socket = connect(address)
  try {
    await once(socket, 'connect')
    return true
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}
