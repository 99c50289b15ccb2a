import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, readPage } from './pages.ts'
import { snippetsOf, typeErrorsIn } from './snippets.ts'

const inFolder = (folder, options) =>
  readdirSync(join(ROOT, folder), options).map((name) => join(folder, name))

const read = (pages) => Object.fromEntries(pages.map((page) => [page, readPage(page)]))

test('the Node SDK’s snippets compile without the DOM', () => {
  expect(snippetsOf(readPage('sdk-node/README.md')).length).toBeGreaterThan(5)
  expect(typeErrorsIn(read(['sdk-node/README.md']), { dom: false })).toEqual([])
})

test('the snippets of the README, the docs, the browser SDK and the examples compile', () => {
  const readmes = ['.', 'sdk-browser', 'examples', ...inFolder('examples')]
    .map((folder) => join(folder, 'README.md'))
    .filter((page) => existsSync(join(ROOT, page)))
  const docs = inFolder('docs', { recursive: true }).filter((page) => page.endsWith('.md'))
  expect(typeErrorsIn(read([...readmes, ...docs]), { dom: true })).toEqual([])
})

test('a wrong snippet is found by page and line, and a snippet sees those before it', () => {
  const page = [
    '```ts',
    'const count = 1',
    '```',
    '<!-- declare const label: string -->',
    '```ts',
    'label.repeat(count)',
    'count.repeat(2)',
    '```',
  ].join('\n')
  expect(typeErrorsIn({ 'page.md': page }, { dom: false })).toEqual([
    "page.md:7: Property 'repeat' does not exist on type '1'.",
  ])
})
