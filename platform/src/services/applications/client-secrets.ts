import { usesSecrets } from '../../contracts/application-rules.ts'
import type { NewSecret } from '../../contracts/applications.ts'
import { Refusal, requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { ClientSecret } from '../../data/applications.ts'
import type { Sequel } from '../../data/core/notes.ts'
import { withoutUnset } from '../../lib/objects.ts'
import type { ManagementContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { changeRow, found } from '../rows/revisions.ts'
import { applicationToChange } from './applications.ts'
import { fingerprintOfSecret, makeSecret } from './secret-hashes.ts'

export function hasExpired(secret: ClientSecret, now: Date): boolean {
  return secret.expiresAt !== undefined && secret.expiresAt <= now
}

function changeSecrets(
  context: ManagementContext,
  clientId: string,
  event: Sequel,
  change: (secrets: ClientSecret[]) => ClientSecret[],
) {
  return changeRow(
    () => applicationToChange(context, clientId),
    undefined,
    (row) => {
      requireValid(
        !usesSecrets(row.config) && {
          path: 'clientId',
          message: `names ${row.config.clientType === 'public' ? 'a public application' : 'an application that requires privateKeyJwt'}, which has no secrets`,
        },
      )
      return context.store.applications.revise(row, { secrets: change(row.secrets) }, context.now(), event)
    },
  )
}

export async function addSecret(context: ManagementContext, clientId: string, input: NewSecret) {
  const { value, stored } = makeSecret(context.now(), input)
  const expiresAt = input.expiresAt ? new Date(input.expiresAt) : undefined
  const secret = withoutUnset({ ...stored, label: input.label, expiresAt })
  requireValid(hasExpired(secret, context.now()) && { path: 'expiresAt', message: 'must be in the future' })
  const event = await withEvent(context, 'application.secret_added', {
    clientId,
    data: { secretId: secret.id },
  })
  await changeSecrets(context, clientId, event, (secrets) => {
    if (secrets.some(({ hash }) => hash === secret.hash)) {
      throw new Refusal('already_exists', { description: 'The application already has that secret.' })
    }
    if (secrets.length >= LIMITS.secretsPerApplication) {
      throw new Refusal('limit_reached', {
        description: `An application has at most ${LIMITS.secretsPerApplication} secrets.`,
      })
    }
    return [...secrets, secret]
  })
  return { ...secret, fingerprint: fingerprintOfSecret(secret), clientSecret: value }
}

export async function retireSecret(
  context: ManagementContext,
  clientId: string,
  secretId: string,
): Promise<void> {
  const event = await withEvent(context, 'application.secret_retired', { clientId, data: { secretId } })
  await changeSecrets(context, clientId, event, (secrets) => {
    const retired = found(
      secrets.find(({ id }) => id === secretId),
      'secret',
      secretId,
    )
    const others = secrets.filter((secret) => secret !== retired)
    if (others.every((secret) => hasExpired(secret, context.now()))) throw new Refusal('last_secret')
    return others
  })
}
