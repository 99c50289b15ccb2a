import { deadWebhooks } from './dead-webhooks.ts'
import { failingRollUp } from './failing-roll-up.ts'
import { guesses } from './guesses.ts'
import { junkTokens, unboundedJunk } from './junk-tokens.ts'
import { largeImports } from './large-imports.ts'
import { largeScopes } from './large-scopes.ts'
import { longCookies } from './long-cookies.ts'
import { longFeed } from './long-feed.ts'
import { longLists } from './long-lists.ts'
import { longNonces } from './long-nonces.ts'
import { manyKeys } from './many-keys.ts'
import { revocations } from './revocations.ts'
import { slowSecrets } from './slow-secrets.ts'
import { tokenBursts } from './token-bursts.ts'

/**
 * A flood's `prepare(installation, bystander)` sets it up, outside the time that is measured, and answers the
 * flood itself: a function that is given a `Flooder`, and may answer a remark of its own as text. A worker is
 * running. `settings()` may answer more environment variables for the installation.
 */
export const FLOODS = {
  none: { prepare: () => () => undefined },
  'slow-secrets': slowSecrets,
  guesses,
  'long-cookies': longCookies,
  'long-nonces': longNonces,
  revocations,
  'token-bursts': tokenBursts,
  'many-keys': manyKeys,
  'long-lists': longLists,
  'dead-webhooks': deadWebhooks,
  'failing-roll-up': failingRollUp,
  'large-imports': largeImports,
  'long-feed': longFeed,
  'junk-tokens': junkTokens,
  'unbounded-junk': unboundedJunk,
  'large-scopes': largeScopes,
}
