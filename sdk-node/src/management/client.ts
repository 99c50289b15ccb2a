import { quote } from '../errors.ts'
import { managementCalls } from '../generated/management.ts'
import type { PrivateKey } from '../issuer/credentials.ts'
import { issuerOption, keyCheck, requireOption } from '../option-checks.ts'
import { createTokenSource } from '../token-source.ts'
import { createHttp, type Tokens } from './transport.ts'

interface Destination {
  /** The issuer of the tenant to manage, such as `https://auth.example.com/t/acme`. */
  issuer: string
  /** The time limit of each attempt. 30,000. */
  timeoutMs?: number
  /** How often a read or a deletion is tried again after an outage, and any call after a 429. 2. */
  retries?: number
}

interface AsClient {
  /** An application of that tenant with a `grantline:` scope, such as the one that sign-up made. */
  clientId: string
  /** That application's secret. */
  clientSecret?: string
  /** In place of the secret: a private key whose public half is in the application's `jwks` or at its `jwksUri`. */
  privateKey?: PrivateKey
  /** The level to ask for. `grantline:manage` unless given. */
  scope?: 'grantline:read' | 'grantline:manage' | 'grantline:own'
}

interface WithToken {
  /** Answers a token that was got elsewhere, such as a person's. It is asked before each call. */
  getAccessToken(): string | Promise<string>
}

/** The options of `createManagementClient`: the tenant, and either credentials or a way to get a token. */
export type ManagementClientOptions = Destination & (AsClient | WithToken)

/**
 * One tenant's management API. A refusal is thrown as `ManagementError`; failing to reach Grantline or to
 * get a token, as `GrantlineError`.
 */
export interface ManagementClient extends ReturnType<typeof managementCalls> {}

const checkKeys = keyCheck<Destination & AsClient & WithToken>("createManagementClient's options", {
  issuer: true,
  clientId: true,
  clientSecret: true,
  privateKey: true,
  scope: true,
  getAccessToken: true,
  timeoutMs: true,
  retries: true,
})

function tokensOf(options: ManagementClientOptions): Tokens {
  if ('getAccessToken' in options) {
    requireOption(typeof options.getAccessToken === 'function', 'getAccessToken must be a function.')
    return { getAccessToken: async () => options.getAccessToken() }
  }
  const { scope = 'grantline:manage', ...rest } = options
  return createTokenSource({ ...rest, scopes: [scope] })
}

/**
 * Makes a client of the management API, which gets and renews its own token. It sends nothing until it is called.
 * @throws `GrantlineError` with the code `options_invalid`.
 */
export function createManagementClient(options: ManagementClientOptions): ManagementClient {
  checkKeys(options)
  const issuer = issuerOption(options?.issuer)
  const [, baseUrl, slug] = /^(.+)\/t\/([^/]+)$/.exec(issuer) ?? []
  requireOption(
    baseUrl && slug,
    `issuer is ${quote(issuer)}, expected it to end in /t/ and the tenant's slug.`,
  )
  return managementCalls({ http: createHttp(baseUrl, options, tokensOf(options)), slug })
}
