import { Refusal } from '../../contracts/errors/refusal.ts'
import type { TokenResponse } from '../../contracts/oauth.ts'
import type { Application } from '../../data/applications.ts'
import type { Token } from '../../data/tokens.ts'
import type { TenantContext } from '../../services/context.ts'
import type { Parameters } from '../parameters.ts'
import { mayUseGrant } from '../permissions.ts'
import { requireVerifier } from '../pkce.ts'
import { storyOf } from '../tokens/find.ts'
import { issueTokens, storeRefreshToken } from '../tokens/issue.ts'
import { newRefreshToken } from '../tokens/opaque.ts'
import { findOwnToken, grantOfFamily, refuseReplay, spend } from './family-grant.ts'

export async function redeemCode(
  context: TenantContext,
  client: Application,
  parameters: Parameters,
): Promise<TokenResponse> {
  const code = await findOwnToken(context, client, 'authorization_code', parameters.require('code'))
  requireSameRedirectUri(code, parameters.get('redirect_uri')) // RFC 6749 §4.1.3
  // Before the replay check, so that someone who only saw a public client's code cannot sign its user out.
  requireVerifier(code, parameters.get('code_verifier')) // RFC 7636 §4.6
  if (code.status === 'redeemed') return refuseReplay(context, code, 'code_replayed') // RFC 6749 §4.1.2
  if (code.expiresAt <= context.now()) throw new Refusal('code_expired', { story: storyOf(code) })
  const grant = await grantOfFamily(context, client, code, {
    scopes: [],
    resources: parameters.all('resource'),
  })

  const { lostTo } = await spend(context, code)
  if (lostTo) return refuseReplay(context, lostTo, 'code_replayed')
  const refresh_token = mayUseGrant(client, 'refresh_token') ? newRefreshToken() : undefined
  const [tokens] = await Promise.all([
    issueTokens(context, grant),
    refresh_token && storeRefreshToken(context, grant, grant.signIn.family, refresh_token),
  ])
  return { ...tokens, refresh_token }
}

function requireSameRedirectUri(code: Token, redirectUri: string | undefined): void {
  if (redirectUri === code.redirectUri) return
  throw new Refusal('code_redirect_uri_mismatch', {
    description: redirectUri
      ? undefined
      : 'The redirect_uri of the authorization request must be sent with the code.',
    story: { ...storyOf(code), received: redirectUri, expected: code.redirectUri },
  })
}
