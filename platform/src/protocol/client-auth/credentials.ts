import type { Parameters } from '../parameters.ts'

/** A request that a client sends straight to the server. */
export interface ClientRequest {
  parameters: Parameters
  /** The Authorization header. */
  authorization?: string
}

export interface Credentials {
  clientId?: string
  secret?: string
}
