import { type FieldError, Refusal } from '@grantline/platform/contracts/errors/refusal'
import { validate } from '@grantline/platform/contracts/validation'

// The server's own schemas and rules run here ahead of it, so that a dry run finds what a real one would.
// They come from its contracts, since /openapi.json has neither the formats' checks nor rules across fields.

export function faultsOf(check: () => unknown): FieldError[] {
  try {
    check()
    return []
  } catch (error) {
    if (error instanceof Refusal && error.particulars.errors) return error.particulars.errors
    throw error
  }
}

export const schemaFaults = (...checked: Parameters<typeof validate>) => faultsOf(() => validate(...checked))
