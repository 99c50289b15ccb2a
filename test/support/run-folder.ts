import { execFile } from 'node:child_process'
import { mkdtemp, readdir, rm, stat, statfs } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { tryLockFolder } from '../../infra/src/folder-lock.ts'

const PREFIX = 'grantline-run-'
const MOST_BYTES = 1.5 * 2 ** 30
// A run makes its folder a moment before it locks it.
const LOCKED_WITHIN_MS = 60_000

const remove = (folder) => rm(folder, { recursive: true, force: true, maxRetries: 5 })

/** Every write waits for MongoDB's journal, and every database is scores of files, so memory is much quicker. */
async function quickestPlace() {
  const memory = await statfs('/dev/shm').catch(() => undefined)
  return memory && memory.bavail * memory.bsize > 2 * MOST_BYTES ? '/dev/shm' : tmpdir()
}

/** Removes the folders of runs that were killed. A run that is alive holds the lock on its own. */
async function clearAbandoned(place) {
  async function clear(folder) {
    if (Date.now() - (await stat(folder)).mtimeMs < LOCKED_WITHIN_MS) return
    const lock = await tryLockFolder(folder)
    if (lock) await remove(folder).finally(lock.release)
  }
  for (const name of await readdir(place).catch(() => [])) {
    // Another run may be clearing it too, or it may be another user's.
    if (name.startsWith(PREFIX)) await clear(join(place, name)).catch(() => undefined)
  }
}

/** `du` complains of files that go while it counts, and still prints the total. */
const bytesIn = (folder) =>
  new Promise((resolve) =>
    execFile('du', ['-sk', folder], (_, out) => resolve(Number.parseInt(out, 10) * 1024)),
  )

/** The folder for all that one run keeps. `onFull` is told if it outgrows its bound. */
export async function openRunFolder({ onFull, place, mostBytes = MOST_BYTES, lookEveryMs = 5000 }) {
  for (const one of place ? [place] : ['/dev/shm', tmpdir()]) await clearAbandoned(one)
  const path = await mkdtemp(join(place ?? (await quickestPlace()), PREFIX))
  const lock = await tryLockFolder(path)
  const watch = setInterval(async () => {
    if ((await bytesIn(path)) > mostBytes) onFull(`The tests keep over ${mostBytes / 2 ** 20} MB in ${path}.`)
  }, lookEveryMs).unref()
  return {
    path,
    async close() {
      clearInterval(watch)
      await remove(path).finally(lock.release)
    },
  }
}
