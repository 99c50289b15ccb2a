import { rotateDueKeys } from '@grantline/platform/services/upkeep/key-reviews'
import { scheduledJob } from '../job.ts'

export const rotateKeys = scheduledJob('rotate-keys', 60 * 60, rotateDueKeys)
