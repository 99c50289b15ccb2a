import type { Schemas } from '../../api/client.ts'
import type { FieldError } from '../../api/error.ts'

export type TenantEvent = Schemas['Event']

export type Compared = string | string[]

/** The `data` of a `request.refused` event. Other fields are facts about what was presented. */
export interface Refusal {
  code: string
  cause: string
  error: string
  description: string
  fix: string
  endpoint: string
  errors?: FieldError[]
  received?: Compared
  expected?: Compared
  [fact: string]: unknown
}

export const refusalOf = ({ type, data }: TenantEvent) =>
  type === 'request.refused' ? (data as Refusal) : undefined

/** `user.signed_in` as "User signed in", and `tokenId` as "Token ID". */
export function inWords(name: string): string {
  const words = name
    .replace(/[._]|(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/\b(id|uri|pkce|api|totp)\b/g, (word) => word.toUpperCase())
  return words.charAt(0).toUpperCase() + words.slice(1)
}

export type FieldChanges = Record<string, { from?: unknown; to?: unknown; shortened?: true }>

/** The fields of `data` that the console knows. */
export interface EventData extends Partial<Record<'name' | 'reason' | 'memberId' | 'webhookId', string>> {
  changed?: string[]
  changes?: FieldChanges
}

function changeInWords([path, { from, to }]: [string, FieldChanges[string]]): string {
  const [before, after] = [from, to].map((value) => {
    if (value === undefined) return 'not set'
    const items = [value].flat().map((item) => (typeof item === 'string' ? item : JSON.stringify(item)))
    return items.join(', ') || 'none'
  })
  return `${path}: ${before} → ${after}`
}

export function summaryOf(event: TenantEvent): string | undefined {
  const { name, changed = [], changes = {}, reason } = event.data as EventData
  const { method, provider, device } = event.data as Record<string, string | undefined>
  const { memberId, webhookId } = event.names ?? {}
  // A secret or personal field is named without its values.
  const untold = changed.filter((field) => !Object.keys(changes).some((path) => path.split('.')[0] === field))
  const parts = [
    name ?? memberId?.name ?? webhookId?.name,
    ...Object.entries(changes).map(changeInWords),
    untold.length > 0 && `Changed ${untold.join(', ')}`,
    reason && inWords(reason),
    provider ?? (method && inWords(method)),
    device,
  ]
  return refusalOf(event)?.description ?? parts.filter(Boolean).join(' · ')
}
