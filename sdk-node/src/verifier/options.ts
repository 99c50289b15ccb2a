import type { GrantlineError } from '../errors.ts'
import { type Credentials, credentialsOf, type PrivateKey } from '../issuer/credentials.ts'
import {
  clockToleranceOption,
  issuerOption,
  keyCheck,
  numberOption,
  requireOption,
  textOption,
  timeoutOption,
} from '../option-checks.ts'

/** One of several issuers, with the credentials of the API's application in that tenant. */
export interface IssuerOptions {
  /** The tenant's issuer. */
  issuer: string
  /** The API's application in this tenant. */
  clientId?: string
  /** That application's secret. */
  clientSecret?: string
  /** In place of the secret: a private key whose public half is in the application's `jwks` or at its `jwksUri`. */
  privateKey?: PrivateKey
}

/** The options of `createVerifier`. */
export interface VerifierOptions {
  /** The tenant's issuer, such as `https://auth.example.com/t/acme`, or a list for an API that serves several. */
  issuer: string | readonly (string | IssuerOptions)[]
  /** This API's name, as its scopes' `resources` have it. Of a list, a token needs one. */
  audience: string | readonly string[]
  /**
   * An application whose `resources` hold the audience. Without it, a revoked token is accepted until it
   * expires, and reference tokens are refused. In a list of issuers, it serves those given as strings.
   */
  clientId?: string
  /** That application's secret. */
  clientSecret?: string
  /** In place of the secret: a private key whose public half is in the application's `jwks` or at its `jwksUri`. */
  privateKey?: PrivateKey
  /** How far the revocation feed may be behind before each token is introspected. 5000, and at least 2000. */
  staleAfterMs?: number
  /**
   * What becomes of an otherwise good JWT when the feed is stale and introspection gets no answer:
   * `refuse` (the default) throws with status 503, and `accept` risks a revocation that has not been heard of.
   */
  whenUnavailable?: 'refuse' | 'accept'
  /** How long a token is accepted after it has expired. 0, and at most 300. */
  clockToleranceSeconds?: number
  /** How many verified JWTs are remembered. 10,000; 0 remembers none. */
  cacheSize?: number
  /** Refuses reference tokens without asking the issuer, so that no stranger can cause a request to it. False. */
  jwtOnly?: boolean
  /**
   * How many reference tokens that are new to the verifier it introspects at once, at each issuer. JWTs and
   * those that were good before have as many places of their own, so junk does not hold them up. 64.
   */
  maxIntrospections?: number
  /** The time limit of each request to the issuer. 5000. */
  timeoutMs?: number
  /**
   * Hears of each failure to get keys, follow the feed or introspect. The verifier retries by itself.
   * Without it, a wrong issuer or wrong credentials cause one process warning.
   */
  onError?: (error: GrantlineError) => void
}

export interface IssuerSettings {
  issuer: string
  credentials?: Credentials
}

const checkKeys = keyCheck<VerifierOptions>("createVerifier's options", {
  issuer: true,
  audience: true,
  clientId: true,
  clientSecret: true,
  privateKey: true,
  staleAfterMs: true,
  whenUnavailable: true,
  clockToleranceSeconds: true,
  cacheSize: true,
  jwtOnly: true,
  maxIntrospections: true,
  timeoutMs: true,
  onError: true,
})

const checkIssuerKeys = keyCheck<IssuerOptions>('an entry of issuer', {
  issuer: true,
  clientId: true,
  clientSecret: true,
  privateKey: true,
})

function issuerSettings(options: IssuerOptions): IssuerSettings {
  checkIssuerKeys(options)
  const issuer = issuerOption(options?.issuer)
  const anonymous = [options.clientId, options.clientSecret, options.privateKey].every(
    (given) => given === undefined,
  )
  return { issuer, credentials: anonymous ? undefined : credentialsOf(issuer, options) }
}

export function verifierSettings(options: VerifierOptions) {
  requireOption(options, 'createVerifier needs options, with issuer and audience.')
  checkKeys(options)
  const { clientId, clientSecret, privateKey, whenUnavailable = 'refuse', jwtOnly = false } = options
  const issuers = [options.issuer]
    .flat()
    .map((entry) =>
      issuerSettings(
        typeof entry === 'string' ? { issuer: entry, clientId, clientSecret, privateKey } : entry,
      ),
    )
  requireOption(issuers.length > 0, 'issuer must list at least one issuer.')
  const distinct = new Set(issuers.map(({ issuer }) => issuer))
  requireOption(distinct.size === issuers.length, 'issuer must list each issuer once.')
  const audiences = [options.audience ?? []].flat().map((audience) => textOption('audience', audience))
  requireOption(
    audiences.length > 0,
    "audience is required, or tokens for any other API would pass. Give this API's name, as its scopes' resources have it.",
  )
  requireOption(
    ['refuse', 'accept'].includes(whenUnavailable),
    "whenUnavailable must be 'refuse' or 'accept'.",
  )
  requireOption(typeof jwtOnly === 'boolean', 'jwtOnly must be true or false.')
  return {
    jwtOnly,
    maxIntrospections: numberOption('maxIntrospections', options.maxIntrospections ?? 64, 1, 100_000),
    issuers,
    audiences,
    whenUnavailable,
    staleAfterMs: numberOption('staleAfterMs', options.staleAfterMs ?? 5000, 2000),
    clockToleranceSeconds: clockToleranceOption(options.clockToleranceSeconds),
    cacheSize: numberOption('cacheSize', options.cacheSize ?? 10_000, 0, 10_000_000),
    timeoutMs: timeoutOption(options.timeoutMs),
  }
}

export type VerifierSettings = ReturnType<typeof verifierSettings>
