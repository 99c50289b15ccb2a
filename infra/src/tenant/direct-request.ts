import { ApiRefusal, cutShort, notGrantline, unreachable } from './refusals.ts'

/** Reads a problem document, or the token endpoint's error. */
async function refusalOf(response: Response): Promise<ApiRefusal> {
  const { url, status, headers } = response
  const body = ((await response.json().catch(() => undefined)) ?? {}) as Record<string, string | undefined>
  const cause = body.detail ?? body.error_description ?? notGrantline(url, status)
  const fix = body.code === 'validation_failed' ? undefined : body.fix
  return new ApiRefusal(fix ? `${cause} ${fix}` : cause, {
    status,
    code: body.code ?? body.error,
    requestId: headers.get('x-request-id') ?? undefined,
    retryAfterSeconds: Number(headers.get('retry-after')),
  })
}

/** For what does not go through the SDK: the token, and files of users, which it would hold in memory. */
export async function directRequest(url: string, init: RequestInit): Promise<Response> {
  // A request that might be redirected keeps a copy of its whole body in memory.
  const response = await fetch(url, { ...init, redirect: 'error', window: null }).catch((error) => {
    throw unreachable(url, error)
  })
  if (!response.ok) throw await refusalOf(response)
  return response
}

export async function jsonOf<Body>(response: Response): Promise<Body> {
  return (await response.json().catch(() => {
    throw cutShort(response.url, response.status)
  })) as Body
}
