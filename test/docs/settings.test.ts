import { readSettings } from '@grantline/platform'
import { expect, test } from 'vitest'
import { readPage } from './pages.ts'

test('docs/settings.md has a row for every variable that the server reads', () => {
  const read = []
  readSettings(new Proxy({}, { get: (_env, name) => void read.push(name) }))
  expect(read).toContain('PORT')
  const page = readPage('docs/settings.md')
  expect(read.filter((name) => !page.includes(`| \`${name}\` |`))).toEqual([])
})
