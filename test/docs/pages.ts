import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'

export const ROOT = resolve(import.meta.dirname, '../..')

/** `page` is a path from the repository's root. */
export const readPage = (page) => readFileSync(resolve(ROOT, page), 'utf8')

export const MANUAL = readdirSync(resolve(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

/** The manual, and the pages outside its folder that belong to it. */
export const PAGES = [
  'README.md',
  'SECURITY.md',
  'examples/README.md',
  'sdk-browser/README.md',
  'sdk-node/README.md',
  ...MANUAL,
]

const FENCE = /^```(\w*)\n([\s\S]*?)^```/gm

export const proseOf = (page) => readPage(page).replace(FENCE, '')

/** A first line such as `// app.js` or `<!-- index.html -->` gives a block its `file`. */
export function blocksIn(markdown) {
  return [...markdown.matchAll(FENCE)].map(([, language, code]) => ({
    language,
    code,
    file: /^(?:\/\/|<!--) ([\w/-]+\.\w+)(?: -->)?\n/.exec(code)?.[1],
  }))
}
