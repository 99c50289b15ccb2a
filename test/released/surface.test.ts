import { expect, inject, onTestFinished, test } from 'vitest'
import { today } from './checkouts.ts'
import { emptyDatabase } from './empty-database.ts'
import { install } from './installation.ts'
import { readRecord, releases } from './records.ts'
import { breaksOf } from './surface/breaks.ts'
import { readSurface } from './surface/read.ts'
import { Surface } from './surface/surface.ts'

test('every released route, field, error, event, export, flag and setting is still there', async () => {
  const database = await emptyDatabase()
  onTestFinished(database.drop)
  const clock = { now: () => new Date() }
  const grantline = await install(today, { mongodbUri: database.uri, redisUrl: inject('redisUrl'), clock })
  onTestFinished(() => grantline.stop())
  const surface = await readSurface(today, grantline)

  expect(releases()).not.toEqual([])
  for (const release of releases())
    expect.soft(breaksOf(Surface.from(readRecord(release, 'surface')), surface), release).toEqual([])
})
