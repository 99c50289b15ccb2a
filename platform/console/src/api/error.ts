import type { components } from '../generated/wire.ts'

type Problem = components['schemas']['Problem']
export type FieldError = NonNullable<Problem['errors']>[number]

export class ApiError extends Error {
  readonly status: number
  /** Absent when something in between answered, such as a proxy. */
  readonly problem?: Partial<Problem>
  /** In seconds. */
  readonly retryAfter?: number

  constructor(status: number, problem?: Partial<Problem>, retryAfter?: number) {
    super(problem?.detail ?? `The server answered ${status}.`)
    this.status = status
    this.problem = problem
    this.retryAfter = retryAfter
  }
}

/** For a mistake that the page finds itself, to be shown at its field like one of the API's. */
export function invalidField(path: string, message: string): ApiError {
  return new ApiError(400, { detail: `${path} ${message}.`, errors: [{ path, message }] })
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status
}

function inTime(seconds: number): string {
  const [unit, length] = seconds < 120 ? (['second', 1] as const) : (['minute', 60] as const)
  return new Intl.RelativeTimeFormat('en').format(Math.ceil(seconds / length), unit)
}

export function messageOf(error: Error): string {
  if (error instanceof ApiError && error.retryAfter)
    return `${error.message} Try again ${inTime(error.retryAfter)}.`
  if (hasStatus(error, 402)) return `${error.message} An owner can choose a larger plan.`
  if (hasStatus(error, 412)) {
    return 'Someone else changed this in the meantime. The form now has their changes, with yours where the two do not clash. Check it, and try again.'
  }
  if (error instanceof TypeError && /fetch|network|load failed/i.test(error.message)) {
    return 'Grantline could not be reached. Check your connection, and try again.'
  }
  return error.message
}

/** For `catch`: moves refusals that name no field, such as a duplicate, to the field that caused them. */
export function atFields(byCode: Record<string, FieldError>) {
  return (error: unknown): never => {
    const field = error instanceof ApiError && byCode[error.problem?.code ?? '']
    throw field ? invalidField(field.path, field.message) : error
  }
}
