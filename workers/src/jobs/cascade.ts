import { continueCascades } from '@grantline/platform/services/cascades/cascade'
import { tenantJob } from '../job.ts'

/** Carries a tenant's revocations down to the rows below them. */
export const cascade = tenantJob('cascade', 8, continueCascades)
