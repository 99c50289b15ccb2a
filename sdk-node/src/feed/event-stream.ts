import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { text } from 'node:stream/consumers'
import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { GrantlineError } from '../errors.ts'
import { unreachable } from '../exchange.ts'
import { refusalOf } from '../issuer/refusal.ts'

const LONGEST_EVENT = 64 * 1024

function open(url: string, headers: Record<string, string>, signal: AbortSignal): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    // Not `fetch`, which has no way to let the process exit while a response is open.
    const { get } = url.startsWith('https:') ? https : http
    get(url, { headers: { accept: 'text/event-stream', ...headers }, signal }, resolve)
      .on('socket', (socket) => socket.unref())
      .on('error', reject)
  })
}

/** Passes on server-sent events until the stream fails or ends, `onEvent` throws or `signal` aborts. */
export async function readEvents(
  url: string,
  headers: Record<string, string>,
  signal: AbortSignal,
  onEvent: (event: EventSourceMessage) => void,
): Promise<never> {
  try {
    const response = await open(url, headers, signal)
    if (response.statusCode !== 200 || !response.headers['content-type']?.startsWith('text/event-stream')) {
      throw refusalOf({
        url,
        status: response.statusCode ?? 0,
        headers: new Headers(response.headers as Record<string, string>),
        text: await text(response),
      })
    }
    const parser = createParser({
      onEvent,
      maxBufferSize: LONGEST_EVENT,
      onError(error) {
        if (error.type === 'max-buffer-size-exceeded') throw error
      },
    })
    for await (const chunk of response.setEncoding('utf8')) parser.feed(chunk)
    throw new Error('the stream ended')
  } catch (error) {
    throw error instanceof GrantlineError ? error : unreachable(url, signal.aborted ? signal.reason : error)
  }
}
