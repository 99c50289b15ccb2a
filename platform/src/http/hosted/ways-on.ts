import type { FastifyReply, FastifyRequest } from 'fastify'
import { PATHS } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { say } from '../../contracts/text.ts'
import { DAY } from '../../lib/clock.ts'
import { html } from '../../lib/html.ts'
import { webOriginOf } from '../../lib/uris.ts'
import type { Destination } from '../../protocol/authorize/destination.ts'
import { featuresOf } from '../../services/tenants/features.ts'
import { applicationCookie } from '../plugins/cookies.ts'
import { noteRefusal } from '../plugins/refusals.ts'
import { pathOf, tenantOf } from '../request-state.ts'
import { accountUrl } from './browser.ts'
import { sendPage } from './views/layout.ts'
import { link, linkButton, note } from './views/parts.ts'
import { refusalPage, type WayOn } from './views/refusal.ts'
import { text } from './views/wording.ts'

// A sign-in or a link that has ended leaves no form to show again, so its refusal says where to go.

/**
 * A redirect URI expects a response, but a post-logout one is a page for someone who may be signed out.
 * Nobody has checked the name or the addresses of an application that registered itself.
 */
function landingPages({ selfRegistered, config }: Destination['client']): string[] {
  return selfRegistered || config.status !== 'active' ? [] : config.postLogoutRedirectUris
}

export function rememberApplication(reply: FastifyReply, { client, redirectUri }: Destination): void {
  const cookie = applicationCookie(reply.request)
  const origin = webOriginOf(redirectUri)
  const uri = origin && landingPages(client).find((one) => webOriginOf(one) === origin)
  if (uri) cookie.set(reply, String(new URLSearchParams({ clientId: client.clientId, uri })), 30 * DAY)
  else if (cookie.read()) cookie.clear(reply)
}

/** The cookie only chooses among the addresses that are registered now. */
async function backToApplication(request: FastifyRequest) {
  const { clientId, uri = '' } = Object.fromEntries(new URLSearchParams(applicationCookie(request).read()))
  const client = clientId && (await tenantOf(request).store.applications.byClientId(clientId))
  if (!client || !landingPages(client).includes(uri) || !webOriginOf(uri)) return undefined
  return linkButton(uri, text('page.backTo', { application: html`<bdi>${client.config.displayName}</bdi>` }))
}

async function wayOnFrom(request: FastifyRequest, { id }: Refusal): Promise<WayOn> {
  const { platform } = tenantOf(request)
  const account = accountUrl(request)
  if (pathOf(request).endsWith(PATHS.invitation)) {
    const links = linkButton(`${platform.settings.publicUrl}/console`, say('signIn.submit'))
    return { links, lead: say('invitation.ended') }
  }
  const back = await backToApplication(request)
  if (id !== 'link_invalid') return { links: back ?? note(link(account, 'page.manageAccount')) }
  const askAgain = featuresOf(platform).mail && link(`${account}?view=forgot`, 'refusal.newReset')
  return { links: html`${back ?? linkButton(account, say('signIn.submit'))}${note(askAgain)}` }
}

const ENDINGS = ['sign_in_expired', 'sign_in_cookie_missing', 'link_invalid']

/** Passes every other error on to the server's own handler. */
export async function answerEnding(error: unknown, request: FastifyRequest, reply: FastifyReply) {
  if (!(error instanceof Refusal && ENDINGS.includes(error.id))) throw error
  const wayOn = await wayOnFrom(request, error)
  await noteRefusal(request, error)
  return sendPage(reply.code(error.entry.status), refusalPage(error, request.id, wayOn))
}
