import { Socket } from 'node:net'
import { withDeadline } from '../lib/deadline.ts'

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 }
/** Those start again with each byte, so a server that dribbles would pass them all. */
const MESSAGE_MS = 45_000

export interface Mail {
  senderName: string
  to: string
  subject: string
  text: string
  html: string
  /** What the message asks its reader to open. */
  link: string
}

export interface Mailer {
  /** Throws when the message was not taken. The error's `permanent` says that trying again will not help. */
  send(mail: Mail): Promise<void>
}

/** The address is the operator's, so it is not subject to the outbound policy. */
export function smtpMailer(url: string, sender: string, messageMs = MESSAGE_MS): Mailer {
  return {
    async send({ senderName, to, subject, text, html }) {
      // Our own, since nodemailer has no way to end a message that is under way.
      const socket = new Socket()
      const transport = (await import('nodemailer')).createTransport({ url, socket, ...TIMEOUTS })
      // As objects, so that nothing in a name or an address is read as a list of recipients.
      const parties = { from: { name: senderName, address: sender }, to: { name: '', address: to } }
      const headers = { 'auto-submitted': 'auto-generated' }
      const sending = transport.sendMail({ ...parties, subject, text, html, headers })
      try {
        await withDeadline('Sending a message', messageMs, sending)
      } catch (error) {
        socket.destroy()
        const { command, responseCode = 0 } = error as { command?: string; responseCode?: number }
        throw Object.assign(error as Error, { permanent: command === 'RCPT TO' && responseCode >= 500 })
      } finally {
        transport.close()
      }
    },
  }
}

/** For development, where the developer is the only reader. */
export function printingMailer(print: (text: string) => void): Mailer {
  return { send: async ({ to, subject, link }) => print(`Mail to ${to}: ${subject}\n  ${link}`) }
}
