import { EXCEPTIONS } from './exceptions.ts'
import { methodOf } from './method.ts'
import { placeOf } from './names.ts'
import { managementOperations, type OpenApiDocument, type Operation, TENANT } from './operations.ts'

type Group = Map<string, Group | Operation>

const IMPORTS = `import type { CallOptions, ChangeOptions, Listing, Query, Tagged, Target } from '../management/calls.ts'
import { at, atVersion, fileBody, listing, result, tagged } from '../management/calls.ts'
import * as handWritten from '../management/hand-written.ts'
import type { Schemas } from '../wire.ts'
import type { operations } from './wire.ts'
`

function add(root: Group, operation: Operation): void {
  const place = placeOf(operation)
  let group = root
  for (const [index, name] of place.entries()) {
    const isLast = index === place.length - 1
    const member = group.get(name) ?? (isLast ? operation : new Map())
    if (isLast ? member !== operation : !(member instanceof Map)) {
      const taken = place.slice(0, index + 1).join('.')
      throw new Error(
        `${operation.operationId} needs the name ${taken}, which is taken. Give it another id, or a name in sdk-node/generator/exceptions.ts.`,
      )
    }
    group.set(name, member)
    if (member instanceof Map) group = member
  }
}

const pathsIn = (group: Group): string[] =>
  [...group.values()].flatMap((member) => (member instanceof Map ? pathsIn(member) : member.path))

function commentOf(group: Group): string {
  const all = pathsIn(group)
  const paths = all.includes(TENANT) ? [TENANT] : all
  const [first = []] = paths.map((path) => path.split('/'))
  const shared = first
    .map((_, index) => first.slice(0, index + 1).join('/'))
    .findLast((start) => paths.every((path) => `${path}/`.startsWith(`${start}/`)))
  return `/** The methods for \`${shared}\`. */`
}

function linesOf(group: Group, document: OpenApiDocument): string[] {
  return [...group]
    .flatMap(([name, member]) =>
      member instanceof Map
        ? [commentOf(member), `${name}: {`, ...linesOf(member, document), '},']
        : methodOf(name, member, document),
    )
    .map((line) => `  ${line}`)
}

/** The source of `src/generated/management.ts`: a method for each operation of the management API. */
export function managementClientOf(document: OpenApiDocument): string {
  const root: Group = new Map()
  for (const operation of managementOperations(document))
    if (!EXCEPTIONS[operation.operationId]?.standsAlone) add(root, operation)
  return [
    IMPORTS,
    'export const managementCalls = ({ http, slug }: Target) => ({',
    ...linesOf(root, document),
    '})\n',
  ].join('\n')
}
