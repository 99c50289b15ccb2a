import type { Cell } from './cell.ts'
import type { Issuer, SignInSecrets } from './issuer.ts'
import type { ClientOptions } from './options.ts'
import type { SessionStore } from './session.ts'

/** A sign-in that this browser started. */
export interface Attempt {
  state: string
  returnTo: string
  /** Removed before the code is sent, so that nothing can send it again. */
  secrets?: SignInSecrets
  /** Whether it ended with the user signed in. */
  succeeded?: boolean
  inPopup?: boolean
  /** The query that the popup came back with, left here for its opener. */
  response?: string
}

/** What the operations of one client share. */
export interface Context {
  /** Names the lock, the channel and the stored values, which all clients of an application share. */
  name: string
  options: ClientOptions
  issuer: Issuer
  sessions: SessionStore
  attempts: Cell<Attempt[]>
}
