import { mkdir, readdir, utimes, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../launcher/scratch.ts'
import { openRunFolder } from './run-folder.ts'

test('a run clears the folder of one that was killed, and no other', async () => {
  const place = await scratchFolder()
  const alive = await openRunFolder({ place })
  onTestFinished(alive.close)
  const names = ['grantline-run-killed', 'something-else', 'grantline-run-starting']
  for (const name of names) await mkdir(join(place, name, 'mongodb'), { recursive: true })
  for (const old of [basename(alive.path), names[0], names[1]]) await utimes(join(place, old), 0, 0)

  await (await openRunFolder({ place })).close()

  expect((await readdir(place)).sort()).toEqual([basename(alive.path), names[1], names[2]].sort())
})

test('a run is told when its folder outgrows the bound', async () => {
  const onFull = vi.fn()
  const folder = await openRunFolder({
    place: await scratchFolder(),
    onFull,
    mostBytes: 2 ** 20,
    lookEveryMs: 50,
  })
  onTestFinished(folder.close)

  await writeFile(join(folder.path, 'rows'), crypto.getRandomValues(new Uint8Array(65_536)).join().repeat(10))

  await vi.waitFor(() => expect(onFull).toHaveBeenCalledWith(expect.stringContaining('over 1 MB')), 30_000)
})
