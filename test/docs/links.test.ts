import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, readPage } from './pages.ts'

const MANUAL = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name))

const proseOf = (page) => readPage(page).replace(/^```[\s\S]*?^```/gm, '')

/** As GitHub makes them from headings. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, words]) => words.toLowerCase())
  return headings.map((words) => words.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-'))
}

function relativeLinksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(
    ([, path, anchor]) => ({
      file: path ? join(dirname(page), path) : page,
      anchor,
    }),
  )
}

test.each(['README.md', ...MANUAL])('every relative link in %s leads to a file and a heading', (page) => {
  const broken = relativeLinksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  )
  expect(broken).toEqual([])
})

test('the README links to every page of the manual', () => {
  expect(relativeLinksOf('README.md').map(({ file }) => file)).toEqual(expect.arrayContaining(MANUAL))
})
