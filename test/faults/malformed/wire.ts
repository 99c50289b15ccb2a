import { generateKeyPairSync, randomBytes, sign } from 'node:crypto'
import { percentEncoded } from './odd-values.ts'

// A request is a tree: { params, query, form or json, headers, cookies, remote }, where `remote` is what the
// server is answered if it fetches anything. What is encoded or signed stays a branch until it is sent, so
// damage reaches inside it, and a damaged JWT still has a good signature. `rawQuery` and `rawBody` go as they are.

const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
export const JWK = publicKey.export({ format: 'jwk' })

/** Stands for a text that is new with each request. */
export const FRESH = 'fresh-each-time'

export const jwt = (header, claims) => ({ '@': 'jwt', header: { alg: 'ES256', ...header }, claims })
export const encoded = (encoding, value) => ({ '@': encoding, value })
export const joined = (...parts) => ({ '@': 'joined', parts })
export const repeated = (...values) => ({ '@': 'repeated', values })
/** Sent as it is: neither quoted in JSON nor percent-encoded. */
export const verbatim = (text) => ({ '@': `verbatim ${text}` })

export const basicOf = ({ clientId, clientSecret }) =>
  joined('Basic ', encoded('base64', joined(clientId, ':', clientSecret)))

const verbatimText = (node) => /^verbatim (.*)/s.exec(node?.['@'])?.[1]
const list = (value) => [value ?? []].flat()

function pairsOf(object = {}) {
  return Object.entries(object).flatMap(([name, value]) =>
    (value?.['@'] === 'repeated' ? list(value.values) : [value]).flatMap((one) =>
      one === undefined ? [] : [[name, one]],
    ),
  )
}

function writer(fresh) {
  const base64url = (node) => Buffer.from(json(node)).toString('base64url')

  function json(node) {
    if (typeof node === 'string' || node?.['@']) return verbatimText(node) ?? JSON.stringify(text(node))
    if (Array.isArray(node)) return `[${node.map(json)}]`
    if (typeof node !== 'object' || node === null) return JSON.stringify(node) ?? ''
    return `{${pairsOf(node).map(([name, value]) => `${JSON.stringify(name)}:${json(value)}`)}}`
  }

  function text(node) {
    if (typeof node === 'string') return node.replaceAll(FRESH, fresh)
    const kind = node?.['@']
    if (!kind) return json(node)
    if (kind === 'joined' || kind === 'repeated')
      return list(node.parts ?? node.values)
        .map(text)
        .join('')
    if (kind !== 'jwt') return verbatimText(node) ?? Buffer.from(text(node.value)).toString(kind)
    const signed = `${base64url(node.header)}.${base64url(node.claims)}`
    const signature = sign('sha256', Buffer.from(signed), { key: privateKey, dsaEncoding: 'ieee-p1363' })
    return `${signed}.${signature.toString('base64url')}`
  }

  const inUrl = (node) => verbatimText(node)?.replace(/[^\x21-\x7e]/g, '+') ?? percentEncoded(text(node))
  const form = (object) => pairsOf(object).map((pair) => pair.map(inUrl).join('='))
  // Node's client sends no byte that would end or break the line.
  const inHeader = (node) =>
    Buffer.from(text(node))
      .toString('latin1')
      .replace(/[^\x20-\x7e\x80-\xff]/g, '')
  return { json, inUrl, form, inHeader }
}

/** What `sendRaw` takes, and the text of `remote`. */
export function toWire({ method, url }, request) {
  const { json, inUrl, form, inHeader } = writer(randomBytes(6).toString('hex'))
  const headers = Object.create(null)
  for (const [name, value] of pairsOf(request.headers))
    if (/^[a-z-]+$/.test(name)) headers[name] = [...(headers[name] ?? []), inHeader(value)]
  if (request.cookies) headers.cookie = form(request.cookies).join('; ')
  const path = url.replace(/:(\w+)|\*/g, (_, name = '*') => inUrl(request.params[name]))
  const query = [...form(request.query), ...list(request.rawQuery)].join('&')
  const body = request.form
    ? form(request.form).join('&')
    : 'json' in request
      ? json(request.json)
      : undefined

  return {
    method,
    path: query ? `${path}?${query}` : path,
    headers,
    body: request.rawBody ?? body,
    remote: json(request.remote),
  }
}
