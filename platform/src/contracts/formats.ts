import { emailFault } from '../lib/email.ts'
import {
  absoluteUriFault,
  endpointUrlFault,
  httpUrlFault,
  originFault,
  redirectUriFault,
} from '../lib/uris.ts'
import { SLUG_PATTERN } from './addresses.ts'

const matching = (pattern: RegExp, fault: string) => (text: string) =>
  pattern.test(text) ? undefined : fault

function timeFault(text: string) {
  const day = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.exec(text)?.[1]
  // Date rolls 30 February over into March, so the day has to come back as it was written.
  const real = day && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day)
  return real ? undefined : 'must be a time such as 2030-01-31T12:00:00Z'
}

/** The string formats of our schemas. Each answers what is wrong with a value, or nothing. */
export const FORMATS = {
  email: emailFault,
  'date-time': timeFault,
  'absolute-uri': absoluteUriFault,
  'redirect-uri': redirectUriFault,
  'http-url': httpUrlFault,
  'endpoint-url': endpointUrlFault,
  origin: originFault,
  slug: matching(
    new RegExp(SLUG_PATTERN),
    'must be 2 to 63 lower-case letters, digits and hyphens, with no hyphen at either end',
  ),
  // RFC 6749 §3.3. A name of dots alone could not be addressed in a path.
  'scope-name': matching(
    /^(?!\.+$)[\x21\x23-\x5b\x5d-\x7e]+$/,
    'must be printable ASCII with no space, double quote or backslash, and not dots alone',
  ),
  // RFC 6749 appendix A.1 and A.2.
  'client-id': matching(
    /^(?!\.+$)[\x21-\x7e]+$/,
    'must be printable ASCII with no space, and not dots alone',
  ),
  'client-secret': matching(/^[\x20-\x7e]+$/, 'must be printable ASCII'),
  line: matching(/^(?=.*\S)[^\p{Cc}\p{Cs}]+$/u, 'must be one line of text that is not blank'),
  text: matching(/^(?:[^\p{Cc}\p{Cs}]|[\t\r\n])*$/u, 'must be text with no control characters'),
} satisfies Record<string, (text: string) => string | undefined>
