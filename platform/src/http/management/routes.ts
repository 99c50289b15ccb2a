import { roleEntity } from '../../services/access/roles.ts'
import { scopeEntity } from '../../services/access/scopes.ts'
import { providerEntity } from '../../services/accounts/providers.ts'
import { acceptJson } from '../plugins/json.ts'
import { guardAccess } from './access.ts'
import { accountRoutes } from './accounts.ts'
import { applicationRoutes } from './applications.ts'
import { authorizationRoutes } from './authorizations.ts'
import { billingRoutes } from './billing.ts'
import { eventRoutes } from './events.ts'
import { featureRoutes } from './features.ts'
import { importRoutes } from './imports.ts'
import { keyRoutes } from './keys.ts'
import { memberRoutes } from './members.ts'
import { namedEntityRoutes } from './named-entity.ts'
import type { Api } from './operation.ts'
import { tenantRoutes } from './tenants.ts'
import { tokenRoutes } from './tokens.ts'
import { userRoutes } from './users.ts'
import { webhookRoutes } from './webhooks.ts'

const SUBJECTS = [
  featureRoutes,
  tenantRoutes,
  memberRoutes,
  applicationRoutes,
  namedEntityRoutes(scopeEntity),
  namedEntityRoutes(roleEntity),
  namedEntityRoutes(providerEntity),
  userRoutes,
  accountRoutes,
  authorizationRoutes,
  tokenRoutes,
  keyRoutes,
  eventRoutes,
  webhookRoutes,
  importRoutes,
  billingRoutes,
]

export async function managementRoutes(api: Api): Promise<void> {
  acceptJson(api)
  guardAccess(api)
  for (const routes of SUBJECTS) await api.register(routes)
}
