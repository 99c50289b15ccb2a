import { billingPageOf, PATHS, webhooksPageOf } from '../../contracts/addresses.ts'
import type { MailTemplate } from '../../contracts/deliveries.ts'
import { say } from '../../contracts/text.ts'
import type { Delivery } from '../../data/deliveries.ts'
import type { LinkPurpose } from '../../data/links.ts'
import type { Mail } from '../../gateways/mailer.ts'
import { inkFor, readableOn } from '../../lib/colors.ts'
import { html } from '../../lib/html.ts'
import { accountsOf } from '../across-tenants/directory.ts'
import type { TenantContext } from '../context.ts'
import { type Brand, brandOf } from '../tenants/branding.ts'
import type { Message } from './deliveries.ts'
import { isCurrentEpoch, LINK_SECONDS, makeLink, recipientOf } from './links.ts'
import { formerAddressOf } from './mail.ts'

const PURPOSES: Partial<Record<MailTemplate, LinkPurpose>> = {
  'verify-email': 'verify-email',
  'change-email': 'change-email',
  'reset-password': 'reset-password',
  'already-registered': 'reset-password',
  invitation: 'invitation',
}

export async function mailMessage(context: TenantContext, delivery: Delivery): Promise<Message> {
  const template = delivery.template as MailTemplate
  if (!context.platform.mailer) return { unsendable: 'The worker has no SMTP_URL', retry: true }
  if (delivery.memberId) return ownerMessage(context, template, delivery.memberId)
  if (template === 'invitation') return invitationMessage(context, delivery)
  const { userId, linkEpoch, interactionId, sealedAddress = '' } = delivery
  const user = userId ? await context.store.users.get(userId) : undefined
  if (!user) return { unsendable: 'No account has the address' }
  const purpose = PURPOSES[template]
  if (!purpose) {
    const to = formerAddressOf(context, sealedAddress)
    return { mail: write(template, brandOf(context), to, context.issuer + PATHS.account) }
  }
  if (user.status !== 'active') return { unsendable: 'The user is disabled' }
  const to = recipientOf(user, purpose)
  if (!to || !isCurrentEpoch(user, linkEpoch))
    return { unsendable: 'The account has changed since it was asked for' }
  const link = await makeLink(context, purpose, to, { userId, linkEpoch, interactionId })
  return { mail: write(template, brandOf(context), to, link, { minutes: LINK_SECONDS[purpose] / 60 }) }
}

async function invitationMessage(context: TenantContext, { invitationId = '' }: Delivery): Promise<Message> {
  const invitation = await context.store.invitations.get(invitationId)
  if (!invitation || invitation.expiresAt <= context.now()) return { unsendable: 'The invitation has ended' }
  const link = await makeLink(context, 'invitation', invitation.email, { invitationId })
  const brand = brandOf(await accountsOf(context))
  const values = { team: context.tenant.name, role: say(`role.${invitation.role}`) }
  return { mail: write('invitation', brand, invitation.email, link, values) }
}

async function ownerMessage(
  context: TenantContext,
  template: MailTemplate,
  memberId: string,
): Promise<Message> {
  const { platform, tenant } = context
  const accounts = await accountsOf(context)
  const owner = await accounts.store.users.get(memberId)
  if (!owner?.emailVerified) return { unsendable: 'The owner’s address is not verified' }
  const pageOf = template === 'webhook-disabled' ? webhooksPageOf : billingPageOf
  const link = pageOf(platform.settings.publicUrl, tenant.slug)
  return { mail: write(template, brandOf(accounts), owner.email, link, { team: tenant.name }) }
}

function write(template: MailTemplate, brand: Brand, to: string, link: string, more: object = {}): Mail {
  const { name, logoUrl } = brand
  const color = readableOn('#ffffff', brand.color ?? '#4a43d6', 1.4)
  const [subject = '', body, action, note] = (['subject', 'body', 'action', 'note'] as const).map((part) =>
    say(`mail.${template}.${part}`, { tenant: name, ...more }),
  )
  // Mail clients keep only inline styles.
  const page = html`<!doctype html><html lang="${say('language')}"><meta name="viewport" content="width=device-width, initial-scale=1"><body style="overflow-wrap:anywhere;margin:0;padding:32px 16px;background:#f5f6fa;color:#151827;font:15px/1.5 system-ui,sans-serif">
<div style="max-width:440px;margin:0 auto;padding:32px;background:#fff;border:1px solid #e2e4ec;border-radius:16px">
<p style="margin:0 0 24px;font-size:17px;font-weight:600">${logoUrl && html`<img src="${logoUrl}" alt="" height="32" style="margin-right:10px;vertical-align:middle">`}${name}</p>
<h1 style="margin:0 0 8px;font-size:20px;line-height:1.3">${subject}</h1>
<p style="margin:0 0 24px">${body}</p>
<a href="${link}" style="display:inline-block;padding:11px 20px;border-radius:10px;background:${color};color:${inkFor(color)};font-weight:600;text-decoration:none">${action}</a>
<p style="margin:24px 0 0;color:#5a6076;font-size:13px">${note}</p>
<p style="margin:12px 0 0;color:#5a6076;font-size:12px">${link}</p>
</div></body></html>`
  return {
    senderName: name,
    to,
    subject,
    link,
    text: `${body}\n\n${action}:\n${link}\n\n${note}\n`,
    html: page.markup,
  }
}
