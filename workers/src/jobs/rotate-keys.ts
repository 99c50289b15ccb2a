import { rotateDueKeys } from '@grantline/platform/services/key-rotation'
import { scheduledJob } from '../job.ts'

export const rotateKeys = scheduledJob('rotate-keys', 60 * 60, rotateDueKeys)
