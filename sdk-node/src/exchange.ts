import { failure, type GrantlineError } from './errors.ts'

/** A response that has been read to its end. */
export interface Answer {
  url: string
  status: number
  headers: Headers
  text: string
}

export function unreachable(url: string, error: unknown): GrantlineError {
  const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
  return failure(
    'issuer_unavailable',
    `Could not reach ${url} (${message || code}). Check the issuer's address, and that Grantline is running.`,
    { cause: error },
  )
}

/** One request. The time limit covers the body too, and no redirect can take credentials elsewhere. */
export async function exchange(url: string, init: RequestInit, timeoutMs: number): Promise<Answer> {
  const { signal } = init
  signal?.throwIfAborted()
  const controller = new AbortController()
  const abort = () => controller.abort()
  signal?.addEventListener('abort', abort)
  const timer = setTimeout(() => controller.abort(new Error(`no answer in ${timeoutMs} ms`)), timeoutMs)
  try {
    const response = await fetch(url, { ...init, redirect: 'manual', signal: controller.signal })
    return { url, status: response.status, headers: response.headers, text: await response.text() }
  } catch (error) {
    signal?.throwIfAborted()
    // A query can hold an e-mail address, and messages end up in logs.
    throw unreachable(url.replace(/\?.*/, ''), error)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/** The JSON object in `text`, or an empty one: a proxy's error page says nothing. */
export function objectIn<Shape>(text: string): Partial<Shape> {
  try {
    const value = JSON.parse(text)
    return typeof value === 'object' && value !== null ? value : {}
  } catch {
    return {}
  }
}

export function isTransient(status: number): boolean {
  return status >= 500 || status === 429 || status === 408
}

/** RFC 9110 §10.2.3 allows seconds or a date. */
export function retryAfterOf(headers: Headers): number | undefined {
  const value = headers.get('retry-after') ?? ''
  if (/^\d+$/.test(value)) return Number(value)
  const date = Date.parse(value)
  return Number.isNaN(date) ? undefined : Math.max(0, Math.ceil((date - Date.now()) / 1000))
}
