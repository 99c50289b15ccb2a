import fc from 'fast-check'
import { oddHeaders, oddJson, oddText } from './odd-values.ts'
import { joined, repeated, verbatim } from './wire.ts'

const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth)

/** What no serialiser would write. */
const VERBATIM = [
  ...['1e999', '-1e999', '-0', '1e21', '9007199254740993', '253402300800', '8640000000001', '9'.repeat(400)],
  ...['%', '%zz', '%c0%80', '%ED%A0%80', '%00', '%25', '"', '{', '"\\ud800"', '"\\u0000"'],
  // Deeper than MongoDB stores, and than a recursive function can go.
  ...[200, 10_000].flatMap((depth) => [nested('[', '', ']', depth), nested('{"a":', '1', '}', depth)]),
]

const NAMES = [
  '__proto__',
  'constructor',
  'toString',
  '$ne',
  '$set',
  '$where',
  'a.b',
  '_id',
  '_bsontype',
  'toJSON',
]

const LOOKALIKES = [
  ...[
    '0000-00-00T00:00:00Z',
    '9999-12-31T23:59:60Z',
    '+275760-09-13T00:00:00.001Z',
    '2024-02-30T00:00:00+99:99',
  ],
  ...[
    'https://',
    'https://[',
    'https://a b',
    'https://xn--',
    'https://app.example.com:99999/',
    'https://é.example/€',
  ],
  ...['a@', 'İ@ß.example', '(', '[a-', '\\', 'ß'.repeat(200), 'none', 'HS256'],
]

const value = fc.oneof(
  { weight: 3, arbitrary: oddText },
  { weight: 3, arbitrary: oddJson },
  { weight: 3, arbitrary: fc.constantFrom(...VERBATIM).map(verbatim) },
  { weight: 1, arbitrary: fc.constantFrom(...LOOKALIKES) },
  { weight: 1, arbitrary: fc.constantFrom(...NAMES).map((name) => ({ [name]: 1 })) },
)

/** `at` picks the place, among however many the request turns out to have. */
const at = fc.noBias(fc.nat())

const RAW_QUERIES = ['%', 'a=%ff', '__proto__[x]=1', 'limit[$ne]=1', '&&=']

const rawBody = fc.oneof(
  oddText,
  fc.uint8Array(),
  oddJson.map((json) => JSON.stringify(json)),
)

/** For a route that documents none. */
const USUAL_FIELDS = ['email', 'password', 'question', 'request', 'token', 'tenant', 'id'].map((name) => ({
  path: [name],
}))

const fieldAmong = (documented) =>
  fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...(documented.length > 0 ? documented : USUAL_FIELDS)) },
    { weight: 1, arbitrary: oddText.filter((name) => name !== '@').map((name) => ({ path: [name] })) },
  )

const damageWith = (documented) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.record({ at, replace: value }) },
    { weight: 2, arbitrary: fc.record({ at, append: oddText }) },
    { weight: 1, arbitrary: fc.record({ at, remove: fc.constant(true) }) },
    { weight: 1, arbitrary: fc.record({ at, repeat: fc.option(value) }) },
    {
      weight: 2,
      arbitrary: fc.record({ at, name: fc.oneof(fc.constantFrom(...NAMES), oddText), beside: value }),
    },
    { weight: 5, arbitrary: fc.record({ field: fieldAmong(documented), value }) },
    { weight: 2, arbitrary: fc.record({ at, segment: oddText }) },
    { weight: 2, arbitrary: fc.record({ header: oddHeaders }) },
    { weight: 1, arbitrary: fc.record({ rawQuery: fc.constantFrom(...RAW_QUERIES) }) },
    { weight: 1, arbitrary: fc.record({ rawBody }) },
  )

/** Mostly one, since the first check that fails hides the others. */
export function damagesWith(documented) {
  const damage = damageWith(documented)
  return fc.oneof(
    { weight: 4, arbitrary: fc.tuple(damage) },
    { weight: 1, arbitrary: fc.array(damage, { minLength: 2, maxLength: 3 }) },
  )
}

export const KINDS = [
  'replace',
  'append',
  'remove',
  'repeat',
  'beside',
  'field',
  'segment',
  'header',
  'rawQuery',
  'rawBody',
]

const isBranch = (node) => typeof node === 'object' && node !== null

/** Each place as its parent and its name there. */
function placesIn(node) {
  if (!isBranch(node)) return []
  return Object.keys(node).flatMap((name) => (name === '@' ? [] : [[node, name], ...placesIn(node[name])]))
}

/** The parts that are a route's own count thrice, against the credentials and the slug that all routes share. */
function placesOf(request) {
  const { params, headers, cookies, query, form } = request
  const wholes = ['json', 'remote'].flatMap((name) =>
    name in request ? [[request, name], ...placesIn(request[name])] : [],
  )
  const own = [...placesIn(query), ...placesIn(form), ...wholes]
  return [...[params, headers, cookies].flatMap(placesIn), ...own, ...own, ...own]
}

// Assigning to `__proto__` would make no field.
const put = (parent, name, value) =>
  Object.defineProperty(parent, name, { value, enumerable: true, writable: true, configurable: true })

/** A copy with the value at that path, as an own field even when it is named `__proto__`. */
function withField(object, [name, ...rest], value) {
  return { ...object, [name]: rest.length > 0 ? withField(object?.[name], rest, value) : value }
}

function setField(
  request,
  { path, part = ['json', 'form'].find((name) => request[name]) ?? 'query' },
  value,
) {
  request[part] = withField(request[part], path, value)
}

function setSegment({ params }, { at, segment }) {
  const names = Object.keys(params)
  if (names.length > 0) put(params, names[at % names.length], segment)
}

export function damaged(good, list) {
  const request = structuredClone(good)
  for (const one of structuredClone(list)) {
    const places = placesOf(request)
    const [parent, name] = places[one.at % places.length] ?? [{}, '']
    if (one.header) request.headers[one.header[0]] = one.header[1]
    else if (one.field) setField(request, one.field, one.value)
    else if ('segment' in one) setSegment(request, one)
    else if ('rawQuery' in one || 'rawBody' in one) Object.assign(request, one)
    else if ('replace' in one) put(parent, name, one.replace)
    else if ('append' in one) put(parent, name, joined(parent[name], one.append))
    else if ('repeat' in one) put(parent, name, repeated(parent[name], one.repeat ?? parent[name]))
    else if (one.remove) put(parent, name, undefined)
    else if (Array.isArray(parent)) parent.push(one.beside)
    else if (one.name !== '@') put(parent, one.name, one.beside)
  }
  return request
}
