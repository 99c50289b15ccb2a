import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

export const ROOT = resolve(import.meta.dirname, '../..')

/** `page` is a path from the repository's root. */
export const readPage = (page) => readFileSync(resolve(ROOT, page), 'utf8')
