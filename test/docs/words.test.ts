import { expect, test } from 'vitest'
import { PAGES, proseOf } from './pages.ts'

// Nobody searches for these. Names in the API are in backticks, and "Mark" and "byte-order mark" are names too.
const JARGON =
  /\b(?:[Ss]tands?(?!-in)|[Vv]ouch\w*|[Ll]anes?|(?<!byte-order )mark(?:s|ed)?|Marks|[Ee]rrands?)\b/g

// The architecture page describes the code, in the code's words.
const FOR_USERS = PAGES.filter((page) => page !== 'docs/architecture.md')

test.each(FOR_USERS)('%s uses none of the code’s own jargon', (page) => {
  const prose = proseOf(page)
    .replace(/`[^`]*`/g, '')
    .replace(/\s+/g, ' ')
  expect(prose.match(JARGON)).toBeNull()
})
