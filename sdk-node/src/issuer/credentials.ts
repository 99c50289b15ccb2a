import { textOption } from '../option-checks.ts'

/** `client_secret_basic`. RFC 6749 §2.3.1 has both parts form-encoded. */
export function basicAuthorization({ clientId, clientSecret }: { clientId?: string; clientSecret?: string }) {
  const parts = [textOption('clientId', clientId), textOption('clientSecret', clientSecret)]
  return `Basic ${Buffer.from(parts.map(encodeURIComponent).join(':')).toString('base64')}`
}
