import { EXCEPTIONS } from './exceptions.ts'
import { type Operation, TENANT } from './operations.ts'

const STANDARD_VERBS = ['list', 'create', 'get', 'update', 'delete']

const wordsOf = (name: string) => name.split(/-|(?=[A-Z])/).map((word) => word.toLowerCase())

const camelCase = (words: string[]) => words.join('-').replace(/-(.)/g, (_, first) => first.toUpperCase())

const isFormOf = (word: string, noun: string) =>
  [word, `${word}s`, `${word}es`, word.replace(/y$/, 'ies')].includes(noun)

/**
 * An operation's place in the client, such as `['users', 'sessions', 'list']`. It follows from that
 * operation's path and id alone, so a new route never renames an old one.
 *
 * - The fixed segments of the path below the tenant are the groups. With none, the group is `tenant`.
 * - An id that begins with a standard verb gives that verb: `listSessions` is `users.sessions.list`.
 * - Any other is an action, named by its id without the groups' nouns. Where it is a POST, a fixed segment at
 *   the end is no group: `rotateWebhookSecret` at `/webhooks/{id}/rotate-secret` is `webhooks.rotateSecret`.
 */
export function placeOf({ operationId, method, path }: Operation): string[] {
  const released = EXCEPTIONS[operationId]?.name
  if (released) return released.split('.')
  const words = wordsOf(operationId)
  const verb = STANDARD_VERBS.find((standard) => standard === words[0])
  const below = path.slice(path.startsWith(TENANT) ? TENANT.length : '/v1'.length)
  const segments = below.split('/').filter((segment) => segment && !segment.startsWith('{'))
  if (!verb && method === 'POST' && !path.endsWith('}')) segments.pop()
  const groups = segments.length > 0 ? segments.map(wordsOf) : [['tenant']]
  const own = words.filter((word) => !groups.flat().some((noun) => isFormOf(word, noun)))
  return [...groups.map(camelCase), verb ?? camelCase(own.length > 0 ? own : words)]
}
