import { STATUS_CODES } from 'node:http'
import type { Socket } from 'node:net'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { newId } from '../../lib/ids.ts'
import { standardHeaders } from './every-request.ts'
import { problemOf } from './refusals.ts'

/** Answers what Node's HTTP parser turns down, before there is a request to reply to. */
export function answerUnreadable(publicUrl: string, error: { code?: string }, socket: Socket): void {
  if (!socket.writable || !error.code?.startsWith('HPE_')) {
    socket.destroy()
    return
  }
  const refusal = new Refusal(
    error.code === 'HPE_HEADER_OVERFLOW' ? 'headers_too_large' : 'request_malformed',
  )
  const problem = problemOf(publicUrl, refusal, newId('request'))
  const body = JSON.stringify(problem)
  const head = [
    `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
    'Content-Type: application/problem+json',
    `Content-Length: ${Buffer.byteLength(body)}`,
    `X-Request-Id: ${problem.requestId}`,
    ...Object.entries(standardHeaders(publicUrl)).map(([name, value]) => `${name}: ${value}`),
    'Connection: close',
  ]
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy())
}
