import { once } from 'node:events'
import { contextForJob } from '@grantline/platform/services/across-tenants/installation'
import { sendDueDeliveries } from '@grantline/platform/services/deliveries/attempts'
import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'

/** A real SMTP server on loopback, whose `url` is for SMTP_URL. While `refusal` holds a status, it turns recipients down. */
export async function startMailServer() {
  const mailbox = { messages: [], refusal: undefined }
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: (_address, _session, done) =>
      done(mailbox.refusal && Object.assign(new Error('Refused'), { responseCode: mailbox.refusal })),
    async onData(stream, { envelope }, done) {
      const message = await simpleParser(stream)
      const recipients = envelope.rcptTo.map(({ address }) => address)
      mailbox.messages.push({ ...message, recipients, link: /^http\S+$/m.exec(message.text)?.[0] })
      done()
    },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return Object.assign(mailbox, {
    url: `smtp://127.0.0.1:${server.server.address().port}`,
    close: () => new Promise((resolve) => server.close(resolve)),
    /** Does the worker's job for the tenant, then takes what has arrived for the address, oldest first. */
    async collect(grantline, slug, address) {
      const { tenantId } = await grantline.db.collection('tenants').findOne({ slug })
      const context = await contextForJob(grantline.platform, tenantId)
      while ((await sendDueDeliveries(context, 'mail')) === 'more');
      const taken = mailbox.messages.filter(({ recipients }) => recipients.includes(address))
      mailbox.messages = mailbox.messages.filter((message) => !taken.includes(message))
      return taken
    },
  })
}
