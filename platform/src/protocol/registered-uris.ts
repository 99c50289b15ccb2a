import { closest } from 'fastest-levenshtein'
import { Refusal } from '../contracts/errors/refusal.ts'
import type { Application } from '../data/applications.ts'
import { clip, quote } from '../lib/text.ts'
import { isRegisteredUri } from '../lib/uris.ts'

const REGISTERED_AS = {
  redirect_uri: 'redirectUris',
  post_logout_redirect_uri: 'postLogoutRedirectUris',
} as const

// Comparing costs the product of two lengths, and anyone can ask for it.
const COMPARED_LENGTH = 300

export function requireRegistered(
  { config, clientId }: Application,
  parameter: keyof typeof REGISTERED_AS,
  uri: string,
): void {
  const registered = config[REGISTERED_AS[parameter]]
  if (isRegisteredUri(uri, registered, config.applicationType === 'native')) return
  const starts = registered.map((candidate) => clip(candidate, COMPARED_LENGTH))
  const nearest = registered[starts.indexOf(closest(clip(uri, COMPARED_LENGTH), starts))]
  throw new Refusal(`${parameter}_mismatch`, {
    description: `The ${parameter} ${quote(uri)} is not registered for this application${registered.length > 0 ? '' : ', which has none'}.`,
    story: { clientId, received: uri, expected: nearest },
  })
}
