import type { FastifyRequest } from 'fastify'
import type { LevelName } from '../contracts/levels.ts'
import type { Caller } from '../protocol/management-access.ts'
import { HAS_LEFT, type Platform, type TenantContext, type Trace } from '../services/context.ts'
import type { RateLimits } from './plugins/rate-limits.ts'

/** The form in which a route's refusals are answered. */
export type Dialect = 'problem' | 'client' | 'bearer' | 'page'

export interface RouteEntry {
  method: string
  url: string
  access?: Access
}

/** Who may call a management route: anyone, any good token, a person, or a level in the tenant of its address. */
export type Access = 'public' | 'caller' | 'person' | LevelName

declare module 'fastify' {
  interface FastifyInstance {
    platform: Platform
    rateLimits: RateLimits
    /** Every route, for checks that must cover them all. */
    routeTable: RouteEntry[]
  }
  interface FastifyRequest {
    /** The tenant that the request is for, once known. Its events get the request's refusal. */
    tenantContext?: TenantContext
    caller?: Caller
    /** Whether it has proved a client, a token or a signature, and so does not count against its address. */
    authenticated: boolean
    /** The rate limit that it is being counted against. */
    allowance?: object
  }
  interface FastifyContextConfig {
    dialect?: Dialect
    access?: Access
    /** Whether its body may take as long as the server allows any. */
    takesLong?: boolean
  }
}

export const hasLeft = ({ raw }: FastifyRequest) => raw.socket.destroyed

export const hasBody = ({ headers }: FastifyRequest) =>
  Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined

export function traceOf(request: FastifyRequest): Trace {
  return { requestId: request.id, ip: request.ip?.slice(0, 64), [HAS_LEFT]: () => hasLeft(request) }
}

export function tenantOf(request: FastifyRequest): TenantContext {
  if (!request.tenantContext) throw new Error(`${request.routeOptions.url} has no tenant`)
  return request.tenantContext
}

/** The address without its query, which may hold credentials. */
export function pathOf(request: FastifyRequest): string {
  return request.url.split('?', 1)[0] ?? ''
}
