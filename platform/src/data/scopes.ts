import { ScopeFields } from '../contracts/scopes.ts'
import { NamedRepository, type NamedRow, namedTable } from './core/named.ts'

export interface Scope extends NamedRow, ScopeFields {
  resources: string[]
}

export const SCOPES = namedTable<Scope>('scopes', ScopeFields)

export class Scopes extends NamedRepository<Scope> {}
