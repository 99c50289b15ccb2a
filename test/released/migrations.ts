import { hash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'

/** Wherever they lie in the platform, in the order of their numbers. */
export function migrationFiles({ root }) {
  const source = join(root, 'platform/src')
  return readdirSync(source, { recursive: true })
    .filter((path) => /^\d{3}-[\w-]+\.ts$/.test(basename(path)))
    .map((path) => join(source, path))
    .sort((one, other) => Number.parseInt(basename(one), 10) - Number.parseInt(basename(other), 10))
}

function wordsOf(node) {
  if (ts.isImportDeclaration(node)) return []
  if (ts.isStringLiteral(node)) return [JSON.stringify(node.text)]
  return node.getChildCount() > 0 ? node.getChildren().flatMap(wordsOf) : [node.getText()]
}

/** The same for code that differs only in imports, types, comments and layout. */
export function fingerprintOf(code) {
  const compilerOptions = { target: 'ESNext', module: 'ESNext', removeComments: true }
  const { outputText } = ts.transpileModule(code, { compilerOptions })
  const words = wordsOf(ts.createSourceFile('migration.js', outputText, ts.ScriptTarget.ESNext, true))
  return hash('sha256', words.filter((word) => !/^[,;]?$/.test(word)).join(' ')).slice(0, 16)
}

/** `[number, fingerprint]` for each migration. */
export const fingerprintsOf = (checkout) =>
  migrationFiles(checkout).map((file) => [
    basename(file).slice(0, 3),
    fingerprintOf(readFileSync(file, 'utf8')),
  ])
