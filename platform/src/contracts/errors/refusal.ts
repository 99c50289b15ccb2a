import { quote } from '../../lib/text.ts'
import type { SignInMethod } from '../events.ts'
import { CATALOGUE, type ErrorId } from './catalogue.ts'
import type { CatalogueEntry } from './entry.ts'

export interface FieldError {
  path: string
  message: string
}

/** Facts for the tenant's event, such as what was received beside what was expected. */
export type Story = Record<string, string | number | boolean | string[] | undefined>

interface Particulars {
  /** Told to the caller in place of the catalogue's description. */
  description?: string
  errors?: FieldError[]
  retryAfter?: number
  /** The real cause, where telling the caller would help an attacker. It reaches only the event. */
  cause?: ErrorId
  story?: Story
  /** Set where a sign-in failed, whether or not the story has a user. */
  signInBy?: SignInMethod
  /** Set for a repeat, or a normal step of a flow, that is to leave no event. */
  unrecorded?: boolean
}

/** A request that is turned down for a cause in the catalogue. */
export class Refusal extends Error {
  override readonly name = 'Refusal'
  readonly id: ErrorId
  readonly entry: CatalogueEntry
  readonly particulars: Particulars

  constructor(id: ErrorId, particulars: Particulars = {}) {
    super(particulars.description ?? CATALOGUE[id].description)
    this.id = id
    this.entry = CATALOGUE[id]
    this.particulars = particulars
  }
}

/** The most fields that one refusal names. */
export const MAX_REPORTED = 20

export function invalidFields(all: FieldError[]): Refusal {
  const errors = all.slice(0, MAX_REPORTED)
  const description = errors.map(({ path, message }) => `${path || 'The body'} ${message}`).join('; ')
  return new Refusal('validation_failed', { description: `${description}.`, errors })
}

/** What came of checking one rule: the fault, or `false` or nothing if the rule holds. */
export type Verdict = FieldError | false | undefined

/** Throws for the rules that are broken. */
export function requireValid(...rules: Verdict[]): void {
  const errors = rules.filter((rule) => rule !== false && rule !== undefined)
  if (errors.length > 0) throw invalidFields(errors)
}

export function noSuchTenant(slug: string): Refusal {
  return new Refusal('tenant_not_found', { description: `There is no tenant ${quote(slug)}.` })
}
