import { Features } from '../../contracts/features.ts'
import { featuresOf } from '../../services/tenants/features.ts'
import { type Api, operationsOf } from './operation.ts'

const operation = operationsOf('Platform')

export async function featureRoutes(api: Api): Promise<void> {
  api.get(
    '/features',
    operation('public', 'getFeatures', 'Read what the operator has turned on', {
      response: { 200: Features },
    }),
    async () => featuresOf(api.platform),
  )
}
