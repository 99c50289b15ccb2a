import { once } from 'node:events'
import { smtpMailer } from '@grantline/platform/gateways/mailer'
import { SMTPServer } from 'smtp-server'
import { expect, onTestFinished, test } from 'vitest'

const MAIL = { senderName: 'Acme', to: 'user@example.com', subject: 'Hi', text: 'Hi', html: 'Hi' }

test.for(['smtps', 'smtp'])(
  'mail through %s:// is encrypted, names its host, and checks the certificate',
  async (scheme) => {
    const sessions = []
    // It has a self-signed certificate of its own.
    const server = new SMTPServer({
      secure: scheme === 'smtps',
      logger: false,
      disableReverseLookup: true,
      closeTimeout: 100,
      onAuth: ({ username, password }, _session, done) => done(null, { user: `${username} ${password}` }),
      onData(stream, { secure, servername, user }, done) {
        sessions.push({ secure, servername, user })
        stream.resume().on('end', done)
      },
    }).on('error', () => {})
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => new Promise((resolve) => server.close(resolve)))
    const url = `${scheme}://acme:p%40ss@localhost:${server.server.address().port}`

    await expect(smtpMailer(url, 'no-reply@example.com').send(MAIL)).rejects.toThrow(/certificate/)
    const trusting = smtpMailer(`${url}?tls.rejectUnauthorized=false`, 'no-reply@example.com')
    await trusting.send(MAIL)
    await trusting.send(MAIL)
    expect(sessions).toEqual(Array(2).fill({ secure: true, servername: 'localhost', user: 'acme p@ss' }))
  },
)
