import fc from 'fast-check'

/** Text that has broken parsers, headers, databases and lookups in plain objects. */
const ODD_TEXT = [
  ...[
    '',
    ' ',
    '\0',
    'a\0b',
    '\ud800',
    'a\udc00',
    '\r\nx: y',
    '\u202e',
    '😀',
    '"\\',
    '%',
    '%00',
    '%ff',
    '.',
    'a.b.c',
  ],
  ...[
    '__proto__',
    'constructor',
    'toString',
    '$ne',
    '$where',
    '{"$ne":null}',
    'null',
    '-1',
    '1e999',
    'x'.repeat(3000),
  ],
]

export const oddText = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...ODD_TEXT) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
)

const ODD_JSON = [
  'null',
  '{"$ne":null}',
  '{"$gt":""}',
  '{"__proto__":{"polluted":true}}',
  '{"constructor":{"prototype":1}}',
  '[]',
  '[null]',
  '[[]]',
  '{}',
  'true',
  '0',
  '-1',
  '0.5',
  '1e308',
]

export const oddJson = fc.oneof(
  oddText,
  fc.array(oddText, { maxLength: 2 }),
  fc.constantFrom(...ODD_JSON).map((json) => JSON.parse(json)),
  fc.jsonValue({ maxDepth: 2 }),
)

/** Percent-encodes every byte, those of half a surrogate pair too, which makes them invalid UTF-8. */
export function percentEncoded(text) {
  return text.isWellFormed() ? encodeURIComponent(text) : '%ED%A0%80'
}

/** The text's bytes, apart from those that would end or break the header's line. */
function headerValue(text) {
  return Buffer.from(Buffer.from(text).filter((byte) => byte >= 0x20 && byte !== 0x7f)).toString('latin1')
}

export const oddHeaders = fc.oneof(
  fc.tuple(
    fc.constantFrom(
      'authorization',
      'content-type',
      'content-encoding',
      'cookie',
      'origin',
      'accept',
      'if-match',
      'last-event-id',
      'x-forwarded-for',
      'x-request-id',
    ),
    oddText.map(headerValue),
  ),
  fc.tuple(
    fc.constant('cookie'),
    oddText.map((text) => `grantline_session=${percentEncoded(text)}.x`),
  ),
  fc.tuple(
    fc.constant('authorization'),
    fc.oneof(
      oddText.map((text) => `Basic ${Buffer.from(`${text}:${text}`).toString('base64')}`),
      oddText.map((text) => `Bearer glat_grantline_${headerValue(text)}`),
      oddJson.map(
        (json) =>
          `Bearer ${Array(3)
            .fill(Buffer.from(JSON.stringify({ alg: json, iss: json })).toString('base64url'))
            .join('.')}`,
      ),
    ),
  ),
)
