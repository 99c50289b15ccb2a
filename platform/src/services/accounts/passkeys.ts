import type { AuthenticationResponseJSON, RegistrationResponseJSON } from '@simplewebauthn/server'
import type { Method } from '../../contracts/claims.ts'
import { CATALOGUE } from '../../contracts/errors/catalogue.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Interaction } from '../../data/interactions.ts'
import type { User } from '../../data/users.ts'
import { newId } from '../../lib/ids.ts'
import { withoutUnset } from '../../lib/objects.ts'
import { keyedHash, newSecret } from '../../lib/secrets.ts'
import { clip } from '../../lib/text.ts'
import type { TenantContext } from '../context.ts'
import { brandOf } from '../tenants/branding.ts'
import { refreshSecretOf } from '../tenants/tenants.ts'
import { stillProven } from '../users/changes.ts'
import { addFactor, type Enrolment } from './factors.ts'
import { whyBarred } from './gate.ts'

// WebAuthn. Every passkey verifies its user, so it is two factors by itself.

// Loaded at first use, since it takes longer to load than the rest of the server.
const webauthn = () => import('@simplewebauthn/server')

/** EdDSA, ES256 and RS256. */
const ALGORITHMS = [-8, -7, -257]
const TRANSPORTS = ['ble', 'hybrid', 'internal', 'nfc', 'smart-card', 'usb']

const relyingPartyOf = ({ issuer }: TenantContext) => new URL(issuer).hostname

/** Follows from the interaction, so that showing a page writes nothing. */
function challengeOf(context: TenantContext, { id, challenge = 0 }: Interaction): string {
  return keyedHash(refreshSecretOf(context), `passkey ${id} ${challenge}`)
}

const descriptorsOf = (user?: User) =>
  (user?.passkeys ?? []).map(({ credentialId: id, transports }) => ({ type: 'public-key', id, transports }))

/** For `navigator.credentials.get`. With no user, the browser offers whichever passkeys it has. */
export function requestOptions(context: TenantContext, interaction: Interaction, user?: User) {
  return {
    rpId: relyingPartyOf(context),
    challenge: challengeOf(context, interaction),
    allowCredentials: descriptorsOf(user),
    userVerification: 'required',
  }
}

/** For `navigator.credentials.create`. */
export async function creationOptions(context: TenantContext, interaction: Interaction, proven: User) {
  if (!proven.passkeyHandle) await context.store.users.offerPasskeyHandle(proven.id, newSecret())
  const user = await stillProven(context, proven)()
  const { name } = brandOf(context)
  return {
    rp: { id: relyingPartyOf(context), name },
    // A browser lists all tenants' passkeys together, so each says whose it is.
    user: {
      id: user.passkeyHandle,
      name: `${user.email} (${name})`,
      displayName: user.claims.name ?? user.email,
    },
    challenge: challengeOf(context, interaction),
    pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
    excludeCredentials: descriptorsOf(user),
    authenticatorSelection: {
      residentKey: 'required',
      requireResidentKey: true,
      userVerification: 'required',
    },
    attestation: 'none',
  }
}

const refused = (reason: string, user?: User) =>
  new Refusal('passkey_refused', { story: { reason: clip(reason), subject: user?.sub } })

/** Spends the challenge, whatever comes of the answer. */
async function expectations(context: TenantContext, interaction: Interaction) {
  if (!(await context.store.interactions.spendChallenge(interaction))) throw refused('The challenge was used')
  return {
    expectedChallenge: challengeOf(context, interaction),
    expectedOrigin: context.platform.settings.publicUrl,
    expectedRPID: relyingPartyOf(context),
    requireUserVerification: true,
  }
}

/** The library throws for whatever is wrong with an answer, as does reading one that is not JSON. */
async function refusing<Result>(
  user: User | undefined,
  check: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await check()
  } catch (error) {
    throw refused(error instanceof SyntaxError ? 'The answer is not JSON' : (error as Error).message, user)
  }
}

const methodsOf = (synced: boolean): Method[] => [synced ? 'swk' : 'hwk', 'user', 'mfa']

/** The passkey is looked for among one user's, who is found within this tenant. `expected` is given for a second factor. */
async function verifyPasskey(
  context: TenantContext,
  interaction: Interaction,
  answer: string,
  expected?: User,
) {
  const { verifyAuthenticationResponse } = await webauthn()
  const expects = await expectations(context, interaction)
  const response: AuthenticationResponseJSON = await refusing(expected, () => JSON.parse(answer))
  const handle = response?.response?.userHandle
  const user =
    expected ?? (typeof handle === 'string' ? await context.store.users.byPasskeyHandle(handle) : undefined)
  const passkey = user?.passkeys?.find(({ credentialId }) => credentialId === response?.id)
  if (!user || !passkey || (handle && handle !== user.passkeyHandle))
    throw refused('No user of this tenant has the passkey', user)
  const { credentialId: id, counter } = passkey
  const credential = { id, counter, publicKey: new Uint8Array(Buffer.from(passkey.publicKey, 'base64url')) }
  const { verified, authenticationInfo: info } = await refusing(user, () =>
    verifyAuthenticationResponse({ response, credential, ...expects }),
  )
  if (!verified) throw refused('The signature is wrong', user)
  const barred = whyBarred(user)
  if (barred) throw refused(CATALOGUE[barred].description.replace(/\.$/, ''), user)
  if (!(await context.store.users.usePasskey(user.id, passkey.id, info.newCounter, context.now())))
    throw refused('The passkey was removed', user)
  return { user, methods: methodsOf(info.credentialDeviceType === 'multiDevice') }
}

/** The same refusals while a passkey is enrolled are no failed sign-in. */
export const checkPasskey: typeof verifyPasskey = (...asked) =>
  verifyPasskey(...asked).catch((error) => {
    if (error instanceof Refusal && error.id === 'passkey_refused') error.particulars.signInBy = 'passkey'
    throw error
  })

export async function enrolPasskey(
  context: TenantContext,
  interaction: Interaction,
  user: User,
  { answer, device }: { answer: string; device?: string },
): Promise<Enrolment & { methods: Method[] }> {
  const { verifyRegistrationResponse } = await webauthn()
  const { decodeAttestationObject } = await import('@simplewebauthn/server/helpers')
  const expects = await expectations(context, interaction)
  const { registrationInfo: info } = await refusing(user, () => {
    const response: RegistrationResponseJSON = JSON.parse(answer)
    // Checking a chain of certificates makes the library fetch the revocation lists that they name.
    const attestation = decodeAttestationObject(
      new Uint8Array(Buffer.from(response.response.attestationObject, 'base64url')),
    )
    const isPlain =
      ['none', 'packed'].includes(attestation.get('fmt')) && !attestation.get('attStmt').get('x5c')
    if (!isPlain) throw new Error('The answer has an attestation, which was not asked for')
    return verifyRegistrationResponse({ response, supportedAlgorithmIDs: ALGORITHMS, ...expects })
  })
  if (!info || !user.passkeyHandle) throw refused('The registration could not be verified', user)
  const { id: credentialId, publicKey, counter, transports } = info.credential
  if (credentialId.length > 1364 || publicKey.length > 2048)
    throw refused('The credential is too large', user)
  const passkey = withoutUnset({
    id: newId('factor'),
    credentialId,
    publicKey: Buffer.from(publicKey).toString('base64url'),
    counter,
    transports: TRANSPORTS.filter(
      (known) => Array.isArray(transports) && (transports as string[]).includes(known),
    ),
    name: device,
    createdAt: context.now(),
  })
  const enrolment = await addFactor(context, user, 'passkey', ({ passkeys = [] }) => {
    if (passkeys.some((other) => other.credentialId === credentialId))
      throw refused('It is registered already', user)
    if (passkeys.length >= LIMITS.passkeysPerUser)
      throw new Refusal('limit_reached', {
        description: `A user has at most ${LIMITS.passkeysPerUser} passkeys.`,
      })
    return { passkeys: [...passkeys, passkey] }
  })
  return { ...enrolment, methods: methodsOf(info.credentialDeviceType === 'multiDevice') }
}
