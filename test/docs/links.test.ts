import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { MANUAL, PAGES, proseOf, ROOT } from './pages.ts'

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

test.each(PAGES)('every relative link in %s leads to a file and a heading', (page) => {
  const broken = relativeLinksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  )
  expect(broken).toEqual([])
})

test('the README links to the index, and the index to every page of the manual', () => {
  const linkedFrom = (page) => relativeLinksOf(page).map(({ file }) => file)
  const index = 'docs/README.md'
  expect(linkedFrom('README.md')).toContain(index)
  expect(MANUAL.filter((page) => !linkedFrom(index).includes(page))).toEqual([index])
})
