import { readFile } from 'node:fs/promises'
import type { FieldError } from '@grantline/platform/contracts/errors/refusal'
import { isPlainObject } from '@grantline/platform/lib/objects'
import { decodeTextFile, detectEncoding, FileError } from '@grantline/platform/lib/text-files'
import { type Document, isNode, isPair, LineCounter, parseDocument, visit } from 'yaml'
import { schemaFaults } from '../faults.ts'
import { fileFailure } from '../file-failure.ts'
import { LaunchError } from '../launch-error.ts'
import { printable } from '../terminal.ts'
import { Configuration } from './schema.ts'

export type Environment = Record<string, string | undefined>

export interface ConfigurationFile {
  content: Configuration
  /** Set if the file's encoding had to be guessed. */
  warning?: string
  /** The file, line and column of a field, such as `applications[0].clientId`. */
  placeOf(path: string): string
  /** Puts each placeholder back where the text holds its value. */
  conceal(text: string): string
}

const PLACEHOLDER = /\$\$\{|\$\{([^}]*)\}?/g
const MISWRITTEN = /^(\$[A-Z_][A-Z\d_]*|\$\([A-Z_][A-Z\d_]*\)|%[A-Z_][A-Z\d_]*%)$/
// A shorter value is no secret, and would be found inside ordinary words.
const CONCEALED_LENGTH = 8

export const escapePlaceholders = (text: string) => text.replaceAll('${', () => '$${')

export function requireNoFaults(file: Pick<ConfigurationFile, 'placeOf'>, faults: FieldError[]): void {
  refuse(faults.map(({ path, message }) => `${file.placeOf(path)}: ${path} ${message}.`))
}

function refuse(lines: string[]): void {
  if (lines.length > 0) throw new LaunchError(printable([...lines, 'Nothing was changed.'].join('\n')))
}

/** Runs after parsing, so that no value can be read as YAML. Answers the values that it used. */
function fillPlaceholders(document: Document, environment: Environment, at: (offset?: number) => string) {
  const used = new Map<string, string>()
  const faults: string[] = []
  visit(document, {
    Scalar(key, node, parents) {
      if (key === 'key' || typeof node.value !== 'string') return
      const pair = parents.at(-1)
      if (isPair(pair) && /secret|password/i.test(String(pair.key)) && MISWRITTEN.test(node.value))
        faults.push(`${at(node.range?.[0])}: This would itself be the secret. A placeholder is \${NAME}.`)
      node.value = node.value.replace(PLACEHOLDER, (whole, name?: string) => {
        if (name === undefined) return '${'
        const value = Object.hasOwn(environment, name) ? environment[name] : undefined
        const place = at(node.range?.[0])
        if (!/^\$\{[A-Za-z_]\w*\}$/.test(whole))
          faults.push(`${place}: A placeholder is \${NAME}. For the characters themselves, write $\${.`)
        else if (!value) faults.push(`${place}: The environment variable ${name} is not set, or is empty.`)
        else used.set(value, whole)
        return value ?? ''
      })
    },
  })
  refuse(faults)
  return used
}

function offsetOf(document: Document, path: string): number | undefined {
  for (const steps = path.split(/[.[\]]+/).filter(Boolean); steps.length > 0; steps.pop()) {
    const node = document.getIn(steps, true)
    if (isNode(node)) return node.range?.[0]
  }
  return undefined
}

async function readText(path: string): Promise<{ text: string; encoding: string }> {
  try {
    const bytes = await readFile(path)
    return {
      text: decodeTextFile(bytes).replace(/\r\n?/g, '\n'),
      encoding: await detectEncoding(() => [bytes]),
    }
  } catch (error) {
    // Unlike the imports, this command takes no encoding.
    if (error instanceof FileError) error.message = error.message.replace(', or name its encoding', '')
    throw fileFailure(path, error)
  }
}

function contentOf(document: Document, path: string): unknown {
  try {
    return document.toJS()
  } catch (error) {
    throw new LaunchError(`${path}: ${(error as Error).message}.`)
  }
}

/** Reads YAML, and so JSON too, and checks it against the API's schemas. */
export async function readConfiguration(path: string, environment: Environment): Promise<ConfigurationFile> {
  const lineCounter = new LineCounter()
  const { text, encoding } = await readText(path)
  // The pretty form of an error quotes the line, which may hold a secret.
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'error' })
  const at = (offset = 0) => `${path}:${lineCounter.linePos(offset).line}:${lineCounter.linePos(offset).col}`
  const broken = document.errors[0] ?? document.warnings[0]
  if (broken) {
    const [offset] = broken.pos
    const cause =
      broken.code === 'MULTIPLE_DOCS' ? 'A file holds one document' : broken.message.split(/: | "/)[0]
    const hint = text.startsWith('${', offset - 1) ? ' Inside [ ] or { }, a placeholder needs quotes.' : ''
    refuse([`${at(offset)}: This is not valid YAML or JSON. ${cause}.${hint}`])
  }
  const used = [...fillPlaceholders(document, environment, at)]
    .filter(([value]) => value.length >= CONCEALED_LENGTH)
    .sort(([a], [b]) => b.length - a.length)
  const content = contentOf(document, path)
  if (!isPlainObject(content))
    refuse([`${path}: The file must hold sections, such as settings, scopes and applications.`])
  const file = {
    content: content as Configuration,
    warning: encoding.startsWith('utf-')
      ? undefined
      : `${path} is not Unicode, and was read as ${encoding}. If its text comes out wrong, save it as UTF-8.`,
    placeOf: (field: string) => at(offsetOf(document, field)),
    conceal: (output: string) =>
      used.reduce((concealed, [value, placeholder]) => concealed.split(value).join(placeholder), output),
  }
  requireNoFaults(
    file,
    schemaFaults(Configuration, content).map(({ path, message }) => ({
      path,
      // YAML reads a bare #4a43d6 as a comment, and 12345 as a number.
      message: message === 'must be of type string' ? `${message}, so put it in quotes` : message,
    })),
  )
  return file
}
