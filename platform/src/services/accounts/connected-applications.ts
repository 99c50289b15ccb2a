import type { Application } from '../../data/applications.ts'
import type { Consent } from '../../data/authorizations.ts'
import type { User } from '../../data/users.ts'
import { revokeAuthorization } from '../access/authorizations.ts'
import type { TenantContext } from '../context.ts'

export interface ConnectedApplication {
  consent: Consent
  application: Application
}

export async function connectedApplications(
  { store }: TenantContext,
  user: User,
): Promise<ConnectedApplication[]> {
  const connections = (await store.authorizations.consentsOf(user.id)).map(async (consent) => {
    const application = await store.applications.get(consent.applicationId)
    return application ? { consent, application } : []
  })
  return (await Promise.all(connections)).flat()
}

/** Another user's consent is passed over, as is one that is gone. */
export async function disconnectApplication(
  context: TenantContext,
  user: User,
  consentId: string,
): Promise<void> {
  const consent = await context.store.authorizations.get(consentId)
  if (consent?.userId === user.id) await revokeAuthorization(context, consentId, 'user_request')
}
