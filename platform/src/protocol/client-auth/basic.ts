import querystring from 'node:querystring'
import type { Credentials } from './credentials.ts'

export function isBasic(authorization: string | undefined): authorization is string {
  return /^basic(\s|$)/i.test(authorization ?? '')
}

const formDecode = (text: string) => querystring.unescape(text.replaceAll('+', ' '))

/**
 * `client_secret_basic`. RFC 6749 §2.3.1 has both parts form-encoded, and many clients send them
 * raw, so this answers each way to read the header: none if it is malformed.
 */
export function readBasic(authorization: string): Credentials[] {
  const encoded = /^basic\s+([\w+/-]+={0,2})$/i.exec(authorization)?.[1] ?? ''
  const [, clientId, secret] = /^([^:]+):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? []
  if (!clientId) return []
  const raw = { clientId, secret: secret || undefined }
  const decoded = { clientId: formDecode(clientId), secret: raw.secret && formDecode(raw.secret) }
  return decoded.clientId === raw.clientId && decoded.secret === raw.secret ? [raw] : [decoded, raw]
}
