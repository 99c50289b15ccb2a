import type { Factor } from '../../../../contracts/accounts.ts'
import type { Features } from '../../../../contracts/features.ts'
import { say } from '../../../../contracts/text.ts'
import type { Identity } from '../../../../data/credentials.ts'
import type { Provider } from '../../../../data/providers.ts'
import type { Session } from '../../../../data/sessions.ts'
import { type Html, html } from '../../../../lib/html.ts'
import type { ScopesByName } from '../../../../services/access/scopes.ts'
import type { ConnectedApplication } from '../../../../services/accounts/connected-applications.ts'
import { factorsOf } from '../../../../services/accounts/factors.ts'
import { displayNameOf } from '../../../../services/accounts/providers.ts'
import { PROFILE_FIELDS } from '../../../../services/accounts/self-service.ts'
import type { SignedIn } from '../../../../services/sign-in/sessions.ts'
import { wordingOfScope } from '../consent.ts'
import { type Form, postForm } from '../forms.ts'
import { icon } from '../icons.ts'
import type { Page } from '../layout.ts'
import { accountCard, alert, status } from '../parts.ts'
import { providerMark } from '../provider-marks.ts'
import { dateText } from '../wording.ts'
import { badge, linkTo, posting, row, rows, section } from './rows.ts'

export interface Account extends SignedIn {
  features: Features
  identities: { identity: Identity; provider: Provider }[]
  providers: Provider[]
  sessions: Session[]
  connections: ConnectedApplication[]
  scopes: ScopesByName
}

const AUTOCOMPLETE = { name: 'name', givenName: 'given-name', familyName: 'family-name' }

function profile(form: Form, { user }: Account): Html {
  const fields = PROFILE_FIELDS.map(
    (name) => html`<div class="field"><label for="${name}">${say(`field.${name}`)}</label>
<input class="entry" id="${name}" name="${name}" type="text" maxlength="200" autocomplete="${AUTOCOMPLETE[name]}" value="${user.claims[name] ?? ''}"></div>`,
  )
  const content = html`<div class="columns">${fields}</div><button type="submit" class="small">${say('account.save')}</button>`
  return section('account.profile', 'account.profile.about', postForm(form, { question: 'profile' }, content))
}

function waysIn(form: Form, { user, features: { mail }, identities, providers }: Account): Html {
  const { email, emailVerified, pendingEmail, passwordHash } = user
  const unconnected = providers.filter(({ id }) => !identities.some(({ provider }) => provider.id === id))
  const password = say('field.password')
  return section(
    'account.signIn',
    'account.signIn.about',
    rows(
      row(
        icon('mail'),
        email,
        [say(emailVerified ? 'account.verified' : 'account.unverified')],
        mail && !emailVerified && posting(form, { question: 'verify' }, 'account.sendLink', email),
        mail && linkTo(`${form.action}/email`, 'account.change', say('field.email')),
      ),
      pendingEmail &&
        row(
          icon('clock'),
          pendingEmail,
          [say('account.pending')],
          posting(form, { question: 'keep-email' }, 'page.cancel', pendingEmail),
        ),
      row(
        icon('lock'),
        password,
        [say(passwordHash ? 'account.passwordSet' : 'account.passwordUnset')],
        linkTo(`${form.action}/password`, passwordHash ? 'account.change' : 'account.setPassword', password),
      ),
      identities.map(({ identity: { id, email, createdAt }, provider }) => {
        const name = displayNameOf(provider)
        const action = linkTo(`${form.action}/identity?id=${id}`, 'account.disconnect', name)
        return row(
          providerMark(name),
          name,
          [email, say('account.added', { date: dateText(createdAt) })],
          action,
        )
      }),
      unconnected.map((provider) => {
        const name = displayNameOf(provider)
        return row(
          providerMark(name),
          name,
          [say('account.notConnected')],
          posting(form, { question: 'connect', id: provider.id }, 'account.connect', name),
        )
      }),
    ),
  )
}

function factorRow(form: Form, { id, type, name, remaining, createdAt, lastUsedAt }: Factor): Html {
  const title = say(`account.${type}`)
  const details = [
    name,
    remaining !== undefined && say('account.remaining', { count: remaining }),
    say('account.added', { date: dateText(createdAt) }),
    lastUsedAt && say('account.used', { date: dateText(lastUsedAt) }),
  ]
  return type === 'recovery_codes'
    ? row(icon('key'), title, details, linkTo(`${form.action}/recovery-codes`, 'account.renew', title))
    : row(
        icon(type === 'totp' ? 'phone' : 'passkey'),
        title,
        details,
        linkTo(`${form.action}/factor?id=${id}`, 'account.remove', title),
      )
}

function factors(form: Form, { user, features }: Account): Html {
  const all = factorsOf(user)
  const lacksCodes = all.length > 0 && !user.recoveryCodes
  return section(
    'account.factors',
    'account.factors.about',
    html`${all.length > 0 ? rows(all.map((factor) => factorRow(form, factor))) : html`<p class="empty">${say('account.noFactors')}</p>`}
<div class="actions">${features.passkeys && posting(form, { question: 'add-passkey' }, 'enrol.passkey.title')}
${!user.totp && posting(form, { question: 'add-totp' }, 'enrol.totp.title')}
${lacksCodes && linkTo(`${form.action}/recovery-codes`, 'account.recovery_codes', say('account.renew'))}</div>`,
  )
}

function devices(form: Form, { sessions, session: current }: Account): Html {
  const items = sessions.map(({ id, device = say('account.unknownDevice'), ip, authTime }) => {
    const details = [ip, say('account.signedIn', { date: dateText(authTime) })]
    const aside =
      id === current.id
        ? badge('account.thisDevice')
        : posting(form, { question: 'end-session', id }, 'signOut.submit', device)
    return row(icon('screen'), device, details, aside)
  })
  return section('account.devices', 'account.devices.about', rows(items))
}

function applications(form: Form, { connections, scopes }: Account): Html {
  const items = connections.map(({ consent, application: { config } }) => {
    const details = consent.scopes.map((scope) => wordingOfScope(scope, scopes).displayName)
    return row(
      icon('grid'),
      config.displayName,
      details,
      posting(form, { question: 'revoke', id: consent.id }, 'account.revoke', config.displayName),
    )
  })
  return section(
    'account.applications',
    'account.applications.about',
    items.length > 0 ? rows(items) : html`<p class="empty">${say('account.noApplications')}</p>`,
  )
}

function ownData(form: Form): Html {
  const button = html`<a class="button plain small" href="${form.action}/export">${say('account.export')}</a>`
  return section('account.data', 'account.data.about', html`<div class="actions">${button}</div>`)
}

function leaving(form: Form): Html {
  const button = html`<a class="button plain small danger" href="${form.action}/delete">${say('account.delete')}</a>`
  return section('account.leave', 'account.deleteNote', html`<div class="actions">${button}</div>`)
}

export function accountPage(form: Form, account: Account, done?: string): Page {
  return {
    title: say('account.title'),
    wide: true,
    content: html`<h1>${say('account.title')}</h1>
<p class="lead">${say('account.lead')}</p>
${alert(form.problem)}${status(done)}
${accountCard(account.user, posting(form, { question: 'sign-out' }, 'signOut.submit'))}
${[profile, waysIn, factors, devices, applications, ownData, leaving].map((part) => part(form, account))}`,
  }
}
