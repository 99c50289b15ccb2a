import { DAY } from '../lib/clock.ts'

export const LIMITS = {
  protocolRequestBytes: 64 * 1024,
  managementRequestBytes: 1024 * 1024,
  importBytes: 1024 ** 3,
  unfinishedImports: 3,
  redirectUris: 100,
  scopesPerRequest: 100,
  scopesPerTenant: 1000,
  rolesPerTenant: 200,
  /** For all of a tenant's scopes, and again for its roles and for its providers, as they are stored. */
  configurationBytes: 4 * 1024 * 1024,
  rolesPerUser: 50,
  providersPerTenant: 20,
  passkeysPerUser: 20,
  identitiesPerUser: 20,
  customClaimsBytes: 4096,
  logoBytes: 256 * 1024,
  membersPerTenant: 200,
  invitationsPerTenant: 50,
  selfRegisteredPerTenant: 10_000,
  selfRegisteredUris: 20,
  selfRegisteredBytes: 16 * 1024,
  /** All of an authorization request that is stored, form-encoded. */
  storedRequestBytes: 32 * 1024,
  secretsPerApplication: 5,
  webhooksPerTenant: 10,
  /** For each tenant, on each server. */
  feedReaders: 5000,
  publishedKeys: 20,
  pageSize: 200,
  refusalEventsPerTenant: 5000,
  failedSignInEventsAnHour: { perUser: 10, perTenant: 1000 },
  /** No JWT lives longer, so keys and revocations need to outlive only this. */
  jwtSeconds: DAY,
  browserSessionSeconds: 365 * DAY,
} as const

/** The most characters in each stored parameter of an authorization request. Those of a repeated one count together. */
export const PARAMETER_LENGTHS: { state: number; other: number } & Record<string, number> = {
  state: 8192,
  scope: 24_000,
  resource: 16_384,
  id_token_hint: 16_384,
  other: 2048,
}
