import type { components } from './generated/wire.ts'

/** The shapes of Grantline's OpenAPI document, by name: `Schemas['User']`, `Schemas['NewApplication']`. */
export type Schemas = components['schemas']
