import { join } from 'node:path'
import ts from 'typescript'

const FENCE = /(?:^<!-- (declare (?:(?!-->)[\s\S])*)-->\n+)?^ *```(tsx?|typescript)\b.*\n([\s\S]*?)^ *```/gm

/**
 * A page's TypeScript blocks. A comment `<!-- declare const token: string -->` just before one gives it
 * what the text takes for granted. A first line such as `// auth.ts` lets later blocks import it.
 */
export function snippetsOf(markdown) {
  return [...markdown.matchAll(FENCE)].map(({ 0: block, 1: given = '', 2: language, 3: code, index }) => {
    const line = markdown.slice(0, index + block.lastIndexOf(code)).split('\n').length
    const named = /^\/\/ (?:[\w./-]*\/)?([\w-]+\.tsx?)\b/.exec(code)?.[1]
    return { line, code, given, named, extension: language === 'tsx' ? 'tsx' : 'ts' }
  })
}

/** The names that a module declares or imports at its top. */
function namesIn(text) {
  const source = ts.createSourceFile('snippet.tsx', text, ts.ScriptTarget.Latest)
  const names = (node) => {
    if (!node) return []
    if (ts.isIdentifier(node)) return [node.text]
    const parts = [node.name, node.importClause, node.namedBindings, node.declarationList]
    return [...parts, ...(node.declarations ?? node.elements ?? [])].flatMap(names)
  }
  const isExported = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)
  return {
    all: source.statements.flatMap(names),
    exported: source.statements.filter(isExported).flatMap(names),
  }
}

/** Makes each block a module that also sees what the blocks before it on the page declared. */
function modulesOf(page, markdown) {
  // They exist only in memory, but from here they find the packages that the tests have.
  const folder = join(import.meta.dirname, page.replace(/\W/g, '-'))
  const origins = new Map()
  const taken = new Set()
  return snippetsOf(markdown).map(({ line, code, given, named, extension }) => {
    const name = named && !taken.has(named) ? named : `line-${line}.${extension}`
    taken.add(name)
    const own = namesIn(`${code}\n${given}`)
    const imports = [...origins]
      .filter(([one]) => !own.all.includes(one))
      .map(([one, origin]) => `import { ${one} } from './${origin}'`)
    for (const one of own.all) origins.set(one, name)
    const exports = `export { ${[...new Set(own.all)].filter((one) => !own.exported.includes(one))} }`
    // What is added goes last, so that lines keep their numbers.
    return { page, line, path: join(folder, name), text: [code, given, ...imports, exports].join('\n;') }
  })
}

/** The type errors in the blocks of `pages`, which maps names to Markdown, each with its page and line. */
export function typeErrorsIn(pages, { dom }) {
  const modules = new Map(
    Object.entries(pages)
      .flatMap(([page, markdown]) => modulesOf(page, markdown))
      .map((module) => [module.path, module]),
  )
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.ReactJSX,
    customConditions: ['grantline-source'],
    lib: ['lib.es2023.d.ts', ...(dom ? ['lib.dom.d.ts', 'lib.dom.iterable.d.ts'] : [])],
    types: ['node'],
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => modules.get(path)?.text ?? ts.sys.readFile(path)
  host.fileExists = (path) => modules.has(path) || ts.sys.fileExists(path)
  host.directoryExists = undefined
  const program = ts.createProgram([...modules.keys()], options, host)
  return [...modules.values()].flatMap(({ page, line, path }) => {
    const file = program.getSourceFile(path)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${page}:${line + file.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    )
  })
}
