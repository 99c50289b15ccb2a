import { once } from 'node:events'
import { createServer } from 'node:net'
import { smtpMailer } from '@grantline/platform/gateways/mailer'
import { Outbound } from '@grantline/platform/gateways/outbound'
import { connectStripe } from '@grantline/platform/gateways/stripe/client'
import { OutboundPolicy } from '@grantline/platform/lib/outbound-policy'
import { test } from 'vitest'

/** A peer that is never silent, and never finishes. `hungUp` settles when its first caller has left. */
async function dribbling({ onTestFinished }, opening, more) {
  const server = createServer((socket) => {
    socket
      .on('error', () => {})
      .resume()
      .write(opening)
    const timer = setInterval(() => socket.write(more), 50)
    socket.on('close', () => clearInterval(timer))
  })
  const hungUp = once(server, 'connection').then(
    ([socket]) => new Promise((done) => socket.on('close', done)),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { host: `127.0.0.1:${server.address().port}`, hungUp }
}

const ENDLESS_BODY = [
  'HTTP/1.1 200 OK\r\ncontent-type: application/json\r\ncontent-length: 9999999\r\n\r\n',
  ' ',
]

test.concurrent('a mail server that dribbles loses its connection, and the message can be tried again', async (context) => {
  const { host, hungUp } = await dribbling(context, '220 Hello\r\n', '250-More\r\n')
  const mail = { senderName: 'Acme', to: 'user@example.com', subject: 'Hi', text: 'Hi', html: 'Hi' }
  const sending = smtpMailer(`smtp://${host}`, 'no-reply@example.com', 3000).send(mail)
  await context.expect(sending).rejects.toMatchObject({ name: 'DeadlineError', permanent: false })
  await hungUp
})

test.concurrent('so does Stripe', async (context) => {
  const { host, hungUp } = await dribbling(context, ...ENDLESS_BODY)
  const stripe = await connectStripe('sk_test_1', `http://${host}`)
  const reading = stripe.customers.retrieve('cus_1', {}, { maxNetworkRetries: 0 })
  await context.expect(reading).rejects.toMatchObject({ type: 'StripeConnectionError' })
  await hungUp
})

test.concurrent('so does a tenant’s endpoint', async (context) => {
  const { host, hungUp } = await dribbling(context, ...ENDLESS_BODY)
  const outbound = new Outbound(new OutboundPolicy(['127.0.0.1']), {})
  const sending = outbound.send(`http://${host}`, { method: 'GET', headers: {}, maxBytes: 1e6 })
  await context.expect(sending).rejects.toThrow('No complete response within 10 seconds')
  await hungUp
  await outbound.close()
})
