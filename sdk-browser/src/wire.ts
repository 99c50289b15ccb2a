import type { components } from './generated/wire.ts'

type Schemas = components['schemas']

export type Discovery = Schemas['Discovery']
export type OAuthError = Schemas['OAuthError']
export type UserInfo = Schemas['UserInfo']
