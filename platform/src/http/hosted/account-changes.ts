import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { say } from '../../contracts/text.ts'
import { withQuery } from '../../lib/uris.ts'
import { readDecision } from '../../protocol/parameters.ts'
import { proofOf } from '../../protocol/sign-in/demands.ts'
import { requestAddressChange } from '../../services/accounts/addresses.ts'
import { factorsOf, renewRecoveryCodes } from '../../services/accounts/factors.ts'
import { identitiesOf } from '../../services/accounts/identities.ts'
import { changePassword } from '../../services/accounts/passwords.ts'
import { displayNameOf } from '../../services/accounts/providers.ts'
import {
  deleteOwnAccount,
  disconnectOwnIdentity,
  removeOwnFactor,
  tenantHolding,
} from '../../services/accounts/self-service.ts'
import type { TenantContext } from '../../services/context.ts'
import { throttle } from '../../services/guards/throttles.ts'
import { found } from '../../services/rows/revisions.ts'
import { type SignedIn, startSession } from '../../services/sign-in/sessions.ts'
import { brandOf } from '../../services/tenants/branding.ts'
import { clearSessionCookies, formToken } from '../plugins/cookies.ts'
import { formOf, queryOf } from '../plugins/forms.ts'
import { sendPersonalData } from '../plugins/personal-data.ts'
import { tenantOf } from '../request-state.ts'
import { requireSignIn } from './account.ts'
import { accountUrl, keepSession, problemFor, typed } from './browser.ts'
import { pageRoute } from './page-route.ts'
import {
  type ChangeForm,
  changeEmailPage,
  changePasswordPage,
  confirmationPage,
  lastOwnerPage,
} from './views/account/changes.ts'
import { recoveryCodesPage } from './views/factors.ts'
import { type Page, sendPage } from './views/layout.ts'
import { noticePage } from './views/parts.ts'

interface Visit extends SignedIn {
  context: TenantContext
  reply: FastifyReply
  form: ChangeForm
  /** The factor or identity that the change is about. */
  id: string
}

interface Change {
  confirms?: boolean
  page(visit: Visit): Page | Promise<Page>
  /** Answers a page, or which of the `done` texts the account page is to show, or nothing if it has replied. */
  make(visit: Visit): Promise<Page | string | undefined>
}

/** The sensitive changes, by their address. Both showing and making one takes a fresh sign-in. */
const CHANGES: Record<string, Change> = {
  email: {
    page: ({ form, reply }) => changeEmailPage(form, typed(reply.request, 'email')),
    async make({ context, user, reply }) {
      return (await requestAddressChange(context, user, typed(reply.request, 'email'))) ? 'link' : 'nothing'
    },
  },
  password: {
    page: ({ form }) => changePasswordPage(form),
    async make(visit) {
      const { context, reply, session } = visit
      const user = await changePassword(context, visit.user, typed(reply.request, 'password'))
      // That ended every session, so this browser gets a new one in place of its own.
      keepSession(reply, await startSession(context, { ...proofOf(visit), user }, { device: session.device }))
      return 'password'
    },
  },
  factor: {
    confirms: true,
    page({ form, user, id }) {
      const { type, name } = found(
        factorsOf(user).find((factor) => factor.id === id),
        'factor',
        id,
      )
      return confirmationPage(form, 'factor', 'account.remove', {
        factor: [say(`account.${type}`), name].filter(Boolean).join(' · '),
      })
    },
    make: ({ context, user, id }) => removeOwnFactor(context, user, id).then(() => 'removed'),
  },
  identity: {
    confirms: true,
    async page({ context, form, user, id }) {
      const { provider } = found(
        (await identitiesOf(context, user)).find(({ identity }) => identity.id === id),
        'identity',
        id,
      )
      return confirmationPage(form, 'identity', 'account.disconnect', { provider: displayNameOf(provider) })
    },
    make: ({ context, user, id }) => disconnectOwnIdentity(context, user, id).then(() => 'removed'),
  },
  'recovery-codes': {
    confirms: true,
    page: ({ form }) => confirmationPage(form, 'recovery', 'account.renew'),
    make: async ({ context, user, form }) =>
      recoveryCodesPage(await renewRecoveryCodes(context, user), form.accountUrl),
  },
  export: {
    confirms: true,
    page: ({ context, form }) =>
      confirmationPage(form, 'export', 'account.download', { tenant: brandOf(context).name }),
    async make({ context, user, reply }) {
      await throttle(context, ['ownExport', user.id])
      await sendPersonalData(reply, context, user)
      return undefined
    },
  },
  delete: {
    confirms: true,
    async page({ context, form, user }) {
      const holding = await tenantHolding(context, user)
      if (holding) return lastOwnerPage(form, holding)
      return confirmationPage(form, 'delete', 'account.delete', { tenant: brandOf(context).name })
    },
    async make({ context, user, reply }) {
      await deleteOwnAccount(context, user)
      clearSessionCookies(reply)
      return noticePage('check', say('deleted.title'), say('signedOut.lead'))
    },
  },
}

async function serve(request: FastifyRequest<{ Params: { change: string } }>, reply: FastifyReply) {
  const name = request.params.change
  const change = Object.hasOwn(CHANGES, name) ? CHANGES[name] : undefined
  if (!change) throw new Refusal('route_not_found')
  const [back, id] = [accountUrl(request), queryOf(request).peek('id')]
  const action = withQuery(`${back}/${name}`, { id })
  const signedIn = await requireSignIn(reply, { returnTo: action, fresh: true })
  if (!signedIn) return reply
  const form: ChangeForm = { action, csrf: formToken(signedIn.cookie), accountUrl: back, user: signedIn.user }
  const visit = { ...signedIn, context: tenantOf(request), reply, form, id: id ?? '' }
  if (request.method === 'POST') {
    if (change.confirms && !readDecision(formOf(request))) return reply.redirect(back, 303)
    try {
      const made = await change.make(visit)
      if (made === undefined) return reply
      return typeof made === 'string' ? reply.redirect(`${back}?done=${made}`, 303) : sendPage(reply, made)
    } catch (error) {
      form.problem = await problemFor(reply, error)
    }
  }
  return sendPage(reply, await change.page(visit))
}

export async function accountChangeRoutes(app: FastifyInstance): Promise<void> {
  app.route({
    ...pageRoute('change'),
    method: ['GET', 'POST'],
    url: `${PATHS.account}/:change`,
    handler: serve,
  })
}
