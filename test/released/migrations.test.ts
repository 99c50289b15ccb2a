import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { today } from './checkouts.ts'
import { indexesOf } from './database/contents.ts'
import { emptyDatabase } from './empty-database.ts'
import { fingerprintOf, fingerprintsOf, migrationFiles } from './migrations.ts'
import { readRecord, releases } from './records.ts'

test.for(releases())('the migrations of %s have not been edited', (release) => {
  const released = readRecord(release, 'migrations')
  expect(fingerprintsOf(today).slice(0, released.length)).toEqual(released)
})

// They also depend on what they import.
test.for(releases())('the migrations of %s still make its indexes', async (release) => {
  const { db, drop } = await emptyDatabase()
  onTestFinished(drop)
  for (const file of migrationFiles(today).slice(0, readRecord(release, 'migrations').length)) {
    const exported = Object.values(await import(pathToFileURL(file).href))
    await exported.find(({ run }) => run).run(db)
  }
  // As text, since the order of an index's keys matters.
  const asText = (entries) => entries.map(([name, index]) => [name, JSON.stringify(index.key), index])
  expect(asText(await indexesOf(db))).toEqual(asText(readRecord(release, 'indexes')))
})

test('a fingerprint follows what the code does, and not its imports, types, comments or layout', () => {
  const code = `import { make } from './a.ts'\nexport const one: Old = make('users', { tenantId: 1 })`
  const moved = `import { make } from '../b.ts'\n/** Why. */\nexport const one: New = make("users", {\n  tenantId: 1,\n});`
  expect(fingerprintOf(moved)).toBe(fingerprintOf(code))
  expect(fingerprintOf(code.replace('1', '-1'))).not.toBe(fingerprintOf(code))
  expect(fingerprintOf(code.replace('users', 'roles'))).not.toBe(fingerprintOf(code))
})
