import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { sendJson, succeeded } from '../../support/http.ts'
import { startMailServer } from '../../support/mail.ts'
import { signUpBody, Tenant } from '../../support/tenant.ts'
import { secondsUntil } from '../installation.ts'

let mailbox

async function tenantWithDeadWebhooks(installation, url) {
  const [body, from] = [signUpBody(), { 'x-forwarded-for': '203.0.113.8' }]
  const created = succeeded(await sendJson('POST', `${installation.url}/v1/signup`, body, from))
  const tenant = new Tenant(installation, created, body.owner)
  for (let count = 0; count < 10; count++)
    await tenant.create('/webhooks', { url, eventTypes: ['role.created'] })
  return tenant
}

/** Sixty tenants each have an event for ten webhooks that never answer, and that are not yet known to be slow. */
export const deadWebhooks = {
  async settings() {
    mailbox = await startMailServer()
    return { SMTP_URL: mailbox.url, GRANTLINE_OUTBOUND_ALLOW: '127.0.0.1' }
  },
  async prepare(installation, bystander) {
    let heard = 0
    const receiver = createServer(
      (request, response) => request.url === '/alive' && ++heard && response.end(),
    )
    await once(receiver.listen(0, '127.0.0.1', 4096), 'listening')
    const origin = `http://127.0.0.1:${receiver.address().port}`
    const alive = await bystander.tenant.create('/webhooks', {
      url: `${origin}/alive`,
      eventTypes: ['role.created'],
    })
    const tenants = []
    while (tenants.length < 60) tenants.push(await tenantWithDeadWebhooks(installation, `${origin}/dead`))
    async function webhookSeconds() {
      const before = heard
      await bystander.tenant.create(`/webhooks/${alive.id}/test`)
      return secondsUntil(() => heard > before)
    }
    return async () => {
      for (const tenant of tenants) await tenant.create('/roles', { name: 'staff' })
      await sleep(2000)
      await bystander.tenant.create(`/users/${bystander.user.id}/send-password-reset`)
      const [mail, first] = await Promise.all([
        secondsUntil(() => mailbox.messages.length > 0),
        webhookSeconds(),
      ])
      // By now the first of them are being tried again.
      const later = await webhookSeconds()
      receiver.close().closeAllConnections()
      await mailbox.close()
      return `the bystander’s reset mail took ${mail} s, its webhook ${first} s, and its next webhook ${later} s`
    }
  },
}
