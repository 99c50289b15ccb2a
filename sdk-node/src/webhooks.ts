import { createHmac, timingSafeEqual } from 'node:crypto'
import { failure } from './errors.ts'
import { objectIn } from './exchange.ts'
import { keyCheck, numberOption, requireOption } from './option-checks.ts'
import type { Schemas } from './wire.ts'

// Standard Webhooks 1.0

/** The options of `verifyWebhook`. */
export interface WebhookOptions {
  /** The webhook's `whsec_…` secret. Of a list, one must match. */
  secret: string | readonly string[]
  /** How far the message's timestamp may be from this machine's clock. 300. */
  toleranceSeconds?: number
}

/** What a webhook is sent. */
export interface WebhookMessage {
  /** The event's type. Later versions of Grantline may add to them. */
  type: Schemas['Event']['type']
  /** When the event happened, in RFC 3339. */
  timestamp: string
  /** The tenant's slug. */
  tenant: string
  /** The event. A message can arrive twice, and `data.id` tells. */
  data: Schemas['Event']
}

const checkKeys = keyCheck<WebhookOptions>("verifyWebhook's options", {
  secret: true,
  toleranceSeconds: true,
})

type ReceivedHeaders = Pick<Headers, 'get'> | Readonly<Record<string, string | string[] | undefined>>

function header(headers: ReceivedHeaders, name: string): string {
  const value =
    typeof headers.get === 'function'
      ? headers.get(name)
      : Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1]
  if (!value) throw failure('webhook_invalid', `The ${name} header is missing.`)
  return [value].flat().join(' ')
}

function keysOf(secret: WebhookOptions['secret']): Buffer[] {
  const secrets = [secret].flat()
  requireOption(
    secrets.length > 0 && secrets.every((one) => /^whsec_[A-Za-z0-9+/]{32,}={0,2}$/.test(one)),
    'secret must be the whsec_ value that Grantline answered when the webhook was made or its secret rotated.',
  )
  return secrets.map((one) => Buffer.from(one.slice('whsec_'.length), 'base64'))
}

/**
 * Checks that a request came from Grantline, and lately, and answers its message.
 * @param body The request's body as it arrived. Parsing and serializing it again can change the bytes.
 * @param headers Node's `request.headers`, or a Fetch `Headers`.
 * @throws `GrantlineError` with the code `webhook_invalid` and status 400.
 */
export function verifyWebhook(
  body: string | Uint8Array,
  headers: ReceivedHeaders,
  options: WebhookOptions,
): WebhookMessage {
  checkKeys(options)
  const keys = keysOf(options?.secret)
  const tolerance = numberOption('toleranceSeconds', options.toleranceSeconds ?? 300, 1)
  // The headers come first: an unsigned request is the sender's fault, whatever a parser made of its body.
  const [id, timestamp] = [header(headers, 'webhook-id'), header(headers, 'webhook-timestamp')]
  const offered = header(headers, 'webhook-signature')
    .split(' ')
    .map((signature) => Buffer.from(signature))
  if (body === undefined) {
    throw failure('webhook_invalid', 'The request has no body, or no raw body parser read it on this route.')
  }
  requireOption(
    typeof body === 'string' || body instanceof Uint8Array,
    'body must be the raw request body, as a string or bytes. Keep the JSON parser off this route.',
  )
  const isSigned = keys.some((key) => {
    const digest = createHmac('sha256', key).update(`${id}.${timestamp}.`).update(body).digest('base64')
    const expected = Buffer.from(`v1,${digest}`)
    return offered.some((one) => one.length === expected.length && timingSafeEqual(one, expected))
  })
  if (!isSigned) {
    throw failure(
      'webhook_invalid',
      "No signature matches. Check the webhook's secret, and pass the body unchanged.",
    )
  }
  if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= tolerance)) {
    throw failure(
      'webhook_invalid',
      `The message's timestamp is more than ${tolerance} s from now. It is a replay, or this machine's clock is wrong.`,
    )
  }
  const message = objectIn<WebhookMessage>(Buffer.from(body).toString())
  if (!message.type) throw failure('webhook_invalid', 'The body is not a Grantline event.')
  return message as WebhookMessage
}
