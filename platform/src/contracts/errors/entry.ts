export interface CatalogueEntry {
  status: number
  /** The `error` of an OAuth response. */
  error: string
  description: string
  fix: string
}

/** Makes entries that share a status and an OAuth error code. */
export function answering(status: number, error: string) {
  return (description: string, fix: string): CatalogueEntry => ({ status, error, description, fix })
}

export const invalidRequest = answering(400, 'invalid_request')
