import { Schema } from 'mongoose'
import { Repository } from './core/repository.ts'
import {
  type Filter,
  requiredDate,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'

/** A sign-in that Grantline's own pages asked for, with what is to be done once the user is known. */
export interface Errand {
  /** An address of this server. It is never taken from a request. */
  returnTo: string
  /** The application of the device that is being connected. */
  clientId?: string
  loginHint?: string
  /** Whether it leads to a sensitive change. */
  fresh?: boolean
  /** Only this user may do the task. */
  userId?: string
  task?: { name: 'add-totp' | 'add-passkey' } | { name: 'connect'; providerId: string }
}

/** A first factor that has passed, while a second is still due. It is no session. */
export interface PartialProof {
  userId: string
  userGeneration: number
  methods: string[]
  provider?: string
  at: Date
}

/** Who an upstream provider said that the user is. */
export interface UpstreamAccount {
  providerId: string
  key: string
  issuer: string
  subject: string
  email?: string
}

/** The message that a form has asked for. Which one a registration led to is never shown. */
export interface Mailed {
  template: 'verify-email' | 'already-registered' | 'reset-password'
  sealedEmail: string
}

/** How far the user has got. */
export interface Progress {
  /** The session that was signed in to on these pages. */
  signedInSessionId?: string
  /** The session whose account was chosen on these pages. */
  chosenSessionId?: string
  proof?: PartialProof
  /** Counts the passkey challenges that were answered, each of which works once. */
  challenge?: number
  /** The authenticator seed that is being shown, encrypted. */
  seedDraft?: { userId: string; sealedSeed: string }
  /** The visit to an upstream provider that is under way. */
  visit?: { id: string; providerId: string; connects: boolean }
  /** An upstream account with the address of this user, who has yet to sign in and so agree to connecting it. */
  joining?: UpstreamAccount & { userId: string }
  /** The user has come back from verifying an address, so `prompt=create` is served. */
  registered?: boolean
  taskDone?: boolean
  /** The address that was typed last, encrypted, for the next form that asks for one. */
  sealedEmail?: string
  mailed?: Mailed
}

/** One authorization request or errand, while its user is on the hosted pages. */
export interface Interaction extends TenantRow, Progress {
  /** SHA-256 of the secret in the cookie that ties it to one browser. */
  secretHash: string
  /** The request's parameters, form-encoded and encrypted: a hint among them is a token. */
  parameters: string
  /** Set where there is no request, and `parameters` then holds an errand as JSON. */
  isErrand?: boolean
  expiresAt: Date
}

const { Mixed } = Schema.Types

export const INTERACTIONS: TableDefinition<Interaction> = {
  collection: 'interactions',
  fields: {
    secretHash: requiredString,
    parameters: requiredString,
    isErrand: Boolean,
    signedInSessionId: String,
    chosenSessionId: String,
    proof: Mixed,
    challenge: Number,
    seedDraft: Mixed,
    visit: Mixed,
    joining: Mixed,
    registered: Boolean,
    taskDone: Boolean,
    sealedEmail: String,
    mailed: Mixed,
    expiresAt: requiredDate,
  },
}

export class Interactions extends Repository<Interaction> {
  /** A field given as `undefined` is removed. */
  note(id: string, progress: Progress, condition: object = {}) {
    return this.assign({ id, ...condition } as Filter<Interaction>, progress)
  }

  /** Of simultaneous callers, one is answered the interaction. So it is with the next. */
  spendChallenge({ id, challenge }: Interaction) {
    return this.note(id, { challenge: (challenge ?? 0) + 1 }, { challenge: challenge ?? { $exists: false } })
  }

  endVisit(id: string, visitId: string) {
    return this.note(id, { visit: undefined }, { 'visit.id': visitId })
  }
}
