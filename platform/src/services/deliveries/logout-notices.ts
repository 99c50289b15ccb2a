import type { Delivery } from '../../data/deliveries.ts'
import { epochSeconds, MINUTE } from '../../lib/clock.ts'
import { newId } from '../../lib/ids.ts'
import { signJwt } from '../../lib/jws.ts'
import type { TenantContext } from '../context.ts'
import { signerFor } from '../keys/keys.ts'
import { type Message, queueDeliveries } from './deliveries.ts'

// OpenID Connect Back-Channel Logout 1.0

/** One notice for each application that the session signed in to, and that has asked for them. Safe to repeat. */
export async function queueLogoutNotices(context: TenantContext, sessionId: string): Promise<void> {
  const { authorizations, sessions, applications } = context.store
  // In this order: pruning adds a family to its session before it removes the family.
  const current = await authorizations.participantsOf(sessionId)
  const pruned = (await sessions.get(sessionId))?.prunedParticipants ?? []
  const notices = await Promise.all(
    [...current, ...pruned].map(async ({ applicationId, subject }) => {
      const application = await applications.get(applicationId)
      if (!application?.config.backchannelLogoutUri) return []
      const fields = {
        type: 'logout',
        lane: 'logout',
        applicationId,
        clientId: application.clientId,
        subject,
        sessionId,
      } as const
      return { identity: `${sessionId} ${applicationId}`, fields }
    }),
  )
  await queueDeliveries(context, notices.flat())
}

/** Signed anew for each attempt, so that a retry is not stale when it arrives (§2.4). */
export async function logoutMessage(context: TenantContext, delivery: Delivery): Promise<Message> {
  const application = await context.store.applications.get(delivery.applicationId ?? '')
  if (!application) return { unsendable: 'The application was deleted' }
  const { backchannelLogoutUri: url, idTokenAlgorithm } = application.config
  if (!url) return { unsendable: 'The application has no backchannelLogoutUri' }
  const iat = epochSeconds(context.now())
  const token = await signJwt(await signerFor(context, idTokenAlgorithm), 'logout+jwt', {
    iss: context.issuer,
    aud: application.clientId,
    sub: delivery.subject,
    sid: delivery.sessionId,
    iat,
    exp: iat + 2 * MINUTE,
    jti: newId('token'),
    events: { 'http://schemas.openid.net/event/backchannel-logout': {} },
  })
  return {
    url,
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: `logout_token=${token}`,
  }
}
