import Type, { type TSchema } from 'typebox'
import { OAuthError } from '../../contracts/oauth.ts'

export const IssuerParams = Type.Object({ slug: Type.String() })

export const Empty = (description: string) => Type.Null({ description })

export function protocolSchema(operationId: string, summary: string, response: Record<number, TSchema>) {
  return {
    operationId,
    summary,
    tags: ['Protocol'],
    params: IssuerParams,
    response: { ...response, default: OAuthError },
  }
}
