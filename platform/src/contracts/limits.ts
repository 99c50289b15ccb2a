import { DAY } from '../lib/clock.ts'

export const LIMITS = {
  protocolRequestBytes: 64 * 1024,
  managementRequestBytes: 1024 * 1024,
  redirectUris: 100,
  scopesPerRequest: 100,
  scopesPerTenant: 1000,
  secretsPerApplication: 5,
  webhooksPerTenant: 10,
  publishedKeys: 20,
  pageSize: 200,
  refusalEventsPerTenant: 5000,
  /** No JWT lives longer, so keys and revocations need to outlive only this. */
  jwtSeconds: DAY,
  browserSessionSeconds: 365 * DAY,
} as const
