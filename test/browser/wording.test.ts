import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'node-html-parser'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { MAIL_TEMPLATES } from '../../platform/src/contracts/deliveries.ts'
import { isErrorId } from '../../platform/src/contracts/errors/catalogue.ts'
import { MEMBER_ROLES } from '../../platform/src/contracts/levels.ts'
import { isBuiltInScope } from '../../platform/src/contracts/scopes.ts'
import { ENGLISH } from '../../platform/src/contracts/text/en.ts'

const SOURCE = fileURLToPath(new URL('../../platform/src', import.meta.url))

const filesIn = (folder) =>
  readdirSync(join(SOURCE, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name))

const read = (file) => readFileSync(join(SOURCE, file), 'utf8')

// Style sheets and the script are code, and the list of errors is for developers.
const PAGES = filesIn('http/hosted').filter((file) => !/(styles|script|catalogue)\.ts$/.test(file))
const MAIL = 'services/deliveries/mail-messages.ts'

const SPOKEN_ATTRIBUTES = ['aria-label', 'alt', 'title', 'placeholder']
// A capitalised word, or three words in a row.
const PROSE = /(^|\s)[A-Z][a-z]+\b|(^|\s)[a-z]{2,} [a-z]{2,} [a-z]{2,}(\s|\.|$)/

const holesFilled = (node) =>
  ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join(' 0 ')
    : node.text

function wordsInMarkup(markup) {
  // A list of attributes, to go within a tag.
  const root = parse(
    /^[^<]*="|^ [a-z-]+$/.test(markup) || markup.startsWith('data-') ? `<a ${markup}></a>` : markup,
  )
  const spoken = root
    .querySelectorAll('*')
    .flatMap((one) => SPOKEN_ATTRIBUTES.map((name) => one.getAttribute(name)))
  return [root.text.replace('<!doctype html>', ''), ...spoken].filter((text) => /\p{L}/u.test(text ?? ''))
}

/** What a user could read in the source, but for the descriptions of refusals, which are for developers. */
function englishIn(source, { markupOnly = false } = {}) {
  const found = []
  function visit(node) {
    if (ts.isThrowStatement(node)) return
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) {
      const text = holesFilled(node)
      if (node.parent.tag?.text === 'html') found.push(...wordsInMarkup(text))
      else if (!markupOnly && text !== 'Grantline' && PROSE.test(text)) found.push(text)
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('page.ts', source, ts.ScriptTarget.Latest, true))
  return found
}

test('the search for English finds it in text, attributes and strings', () => {
  const source = 'html`<p class="lead">or</p><img alt="logo">`; html`aria-label="close"`; note("Welcome")'
  expect(englishIn(source)).toEqual(['or', 'logo', 'close', 'Welcome'])
})

test('no page and no mail holds English of its own', () => {
  for (const file of PAGES) expect.soft(englishIn(read(file)), file).toEqual([])
  expect(englishIn(read(MAIL), { markupOnly: true })).toEqual([])
})

test('every text in the catalogue is used', () => {
  const source = [...PAGES, MAIL, 'contracts/accounts.ts', 'services/accounts/self-service.ts']
    .map(read)
    .join()
  const isNamed = (word) => source.includes(`'${word}'`)
  const families = {
    problem: isErrorId,
    scope: isBuiltInScope,
    role: (role) => MEMBER_ROLES.includes(role),
    mail: (template, part) => MAIL_TEMPLATES.includes(template) && isNamed(part),
  }
  // A key that is put together, as in `change.${what}.title`, needs each word that fills it to be named too.
  const patterns = [...source.matchAll(/`([\w.]*)\$\{[^}]+\}([\w.]*)`/g)]
    .filter(([, before, after]) => (before + after).includes('.'))
    .map(([, before, after]) => new RegExp(`^${before}(\\w+)${after}$`))

  function isUsed(key) {
    const [family, ...rest] = key.split('.')
    if (isNamed(key) || families[family]?.(...rest)) return true
    return patterns.some((pattern) => pattern.test(key) && isNamed(pattern.exec(key)[1]))
  }
  expect(Object.keys(ENGLISH).filter((key) => !isUsed(key))).toEqual([])
})
