import { continueImports } from '@grantline/platform/services/imports/run'
import { tenantJob } from '../job.ts'

/** One batch of a tenant's import. Few run at a time, since each keeps a core busy. */
export const importUsers = tenantJob('import', 2, (context, _payload, stopping) =>
  continueImports(context, stopping),
)
