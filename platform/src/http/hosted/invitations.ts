import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { BUILT_IN_SLUG, PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { withQuery } from '../../lib/uris.ts'
import { acceptInvitation, createInvitedAccount, openInvitation } from '../../services/members/invitations.ts'
import { queryOf } from '../plugins/forms.ts'
import { tenantOf } from '../request-state.ts'
import { browserOf, problemFor, sendOnErrand, typed, visitorToken } from './browser.ts'
import { signInAs } from './links.ts'
import { pageRoute } from './page-route.ts'
import { sendPage } from './views/layout.ts'
import { invitationPage } from './views/links.ts'

async function serve(request: FastifyRequest, reply: FastifyReply) {
  const accounts = tenantOf(request)
  if (accounts.tenant.slug !== BUILT_IN_SLUG) throw new Refusal('route_not_found')
  const [tenant = '', token = ''] = [queryOf(request).peek('tenant'), queryOf(request).peek('token')]
  const open = await openInvitation(accounts, tenant, token)
  const { email } = open.invitation
  const [invited, browser] = await Promise.all([accounts.store.users.byEmail(email), browserOf(request)])
  const user = browser.signedIn?.user
  const next = !invited ? 'create' : invited.id === user?.id ? 'accept' : 'signIn'
  const form = {
    action: withQuery(accounts.issuer + PATHS.invitation, { tenant, token }),
    csrf: visitorToken(reply),
  }
  const inConsole = `${accounts.platform.settings.publicUrl}/console/t/${tenant}`

  async function takeAnswer() {
    if (typed(request, 'question') === 'accept' && user) {
      await acceptInvitation(accounts, open, user)
      return reply.redirect(inConsole, 303)
    }
    if (invited) return sendOnErrand(reply, { returnTo: form.action, loginHint: email }, 'other-account')
    const created = await createInvitedAccount(accounts, open, typed(request, 'password'))
    await acceptInvitation(accounts, open, created)
    return signInAs(reply, created, browser, inConsole)
  }

  let problem: string | undefined
  try {
    if (request.method === 'POST') return await takeAnswer()
  } catch (error) {
    problem = await problemFor(reply, error)
  }
  return sendPage(reply, invitationPage({ ...form, problem }, open.team.tenant.name, open.invitation, next))
}

export async function invitationRoutes(app: FastifyInstance): Promise<void> {
  app.route({ ...pageRoute(), method: ['GET', 'HEAD', 'POST'], url: PATHS.invitation, handler: serve })
}
