import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readRecord, releases } from '../records.ts'
import { breaksOf } from './breaks.ts'
import { addCommand } from './commands.ts'
import { addOperations } from './openapi.ts'
import { addExports } from './sdks.ts'
import { Surface } from './surface.ts'

const { Command } = createRequire(new URL('../../../infra/', import.meta.url))('commander')

/** The breaks between two inputs of one reader. */
function between(add, ...inputs) {
  const [before, now] = inputs.map((input) => {
    const surface = new Surface()
    add(surface, input)
    return surface
  })
  return breaksOf(before, now)
}

const entries = readRecord(releases()[0], 'surface')

test.for([
  'route GET /t/:/account',
  'error client_secret_wrong (401 invalid_client)',
  'event user.created',
  'setting GRANTLINE_DATA_DIR',
  'command grantline import users',
  'entry point @grantline/browser/react',
  'value createVerifier of @grantline/node',
  'type User of @grantline/browser',
])('the loss of %s is noticed', (name) => {
  const today = Surface.from(entries)
  today.items.delete(name)
  expect(breaksOf(Surface.from(entries), today)).toEqual([`${name} has gone`])
})

describe('an operation', () => {
  const text = () => ({ type: 'string' })
  const thing = () => ({
    type: 'object',
    required: ['name'],
    properties: { name: text(), size: { type: 'integer' }, kind: { enum: ['a', 'b'] } },
  })
  function documentAfter(change = () => undefined) {
    const [input, output, parameters] = [thing(), thing(), [{ in: 'query', name: 'dry', schema: text() }]]
    change({ input, output, parameters })
    const post = {
      operationId: 'make',
      parameters,
      requestBody: { content: { json: { schema: input } } },
      responses: { 201: { content: { json: { schema: { $ref: '#/components/schemas/Thing' } } } } },
    }
    return { paths: { '/things': { post } }, components: { schemas: { Thing: output } } }
  }
  const breaksAfter = (change) => between(addOperations, documentAfter(), documentAfter(change))

  test.for([
    ['(0) > query dry has gone', ({ parameters }) => parameters.pop()],
    ['(0) > query dry is now required', ({ parameters }) => Object.assign(parameters[0], { required: true })],
    ['(0) > body > json > size has gone', ({ input }) => delete input.properties.size],
    ['(0) > body > json > size is now required', ({ input }) => input.required.push('size')],
    ['(0) > body > json > kind has lost "b"', ({ input }) => input.properties.kind.enum.pop()],
    [
      '(0) > body > json > size has lost integer',
      ({ input }) => Object.assign(input.properties, { size: text() }),
    ],
    [
      '(0) > body > json > more is new and required',
      ({ input }) => Object.assign(input.properties, { more: text() }) && input.required.push('more'),
    ],
    ['201 > json > size has gone', ({ output }) => delete output.properties.size],
    ['201 > json > name may now be absent', ({ output }) => output.required.pop()],
    ['201 > json > kind has lost "b"', ({ output }) => output.properties.kind.enum.pop()],
    [
      '201 > json > name may now be null',
      ({ output }) => Object.assign(output.properties.name, { type: ['string', 'null'] }),
    ],
  ])('breaks when %s', ([fault, change]) => {
    expect(breaksAfter(change)).toEqual([`operation make POST /things > ${fault}`])
  })

  test('may take more and answer more', () => {
    const breaks = breaksAfter(({ input, output, parameters }) => {
      parameters.push({ in: 'query', name: 'more', schema: text() })
      Object.assign(input, { required: [], properties: { ...input.properties, more: text(), kind: text() } })
      Object.assign(output.properties, { more: text() }).kind.enum.push('c')
      output.required.push('more', 'size')
    })
    expect(breaks).toEqual([])
  })
})

test('an SDK breaks when it loses a nested method, a member or an option, or needs more', () => {
  const folder = mkdtempSync(join(tmpdir(), 'grantline-surface-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  function add(surface, code) {
    writeFileSync(join(folder, 'index.ts'), code)
    addExports(surface, { sdk: join(folder, 'index.ts') }, { lib: ['lib.es5.d.ts'], types: [] })
  }
  const released = `
    interface Page { next?: Page; ids: string[] }
    export declare function connect(options: { retries?: number; onError?(error: { code: string }): void }):
      { users: { list(): Promise<Page>; get(id: string): void; revoke(id: string): void } }
    export declare class Failure { status: number; private hidden: string }
    export declare class Proof {}`
  const today = `
    interface Renamed { next?: Renamed; ids: number[]; more: true }
    export declare function connect(options: { timeout?: number; onError?(error: {}): void }):
      { users: { list(query?: string): Promise<Renamed>; get(id: string, as: string): void } }
    export declare class Failure {}
    declare class Proof {}
    export type { Proof }`
  expect(between(add, released, today)).toEqual([
    'value connect of sdk > (0) > onError > (0) > code has gone',
    'value connect of sdk > (0) > retries has gone',
    'value connect of sdk > result > users > get > (1) is new and required',
    'value connect of sdk > result > users > list > result > <Promise> > ids > [] has lost string',
    'value connect of sdk > result > users > list > result > <Promise> > ids > [] may now be number',
    'value connect of sdk > result > users > revoke has gone',
    'value Failure of sdk > instance > status has gone',
    'type Failure of sdk > status has gone',
    'value Proof of sdk has gone',
  ])
})

test('a command breaks when it loses a flag, or needs more', () => {
  const released = new Command('run').option('-o, --output <file>').option('--dry-run').option('--quiet')
  const today = new Command('run')
    .option('--output <file>')
    .option('--quiet <level>')
    .option('--new')
    .argument('<file>')
  expect(between(addCommand, released, today)).toEqual([
    'command run > (0) > -o has gone',
    'command run > (0) > --dry-run has gone',
    'command run > (0) > --quiet has lost true',
    'command run > (0) > argument 1 is new and required',
  ])
})
