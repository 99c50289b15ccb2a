import { parse } from 'node-html-parser'
import { CookieJar } from 'tough-cookie'
import { form, send } from './http.ts'

/**
 * A browser without scripts: it keeps cookies, follows redirects within Grantline, and fills in forms.
 * It stops at a redirect to a client, and answers that address as `location` and its query as `params`.
 * A page has `document`, and its `h1` as `heading`.
 */
export class UserAgent {
  jar = new CookieJar()

  constructor(grantline, headers = {}) {
    this.grantline = grantline
    this.headers = headers
  }

  /** One request. */
  async request(url, init = {}) {
    const cookie = await this.jar.getCookieString(String(url))
    const headers = { accept: 'text/html', ...(cookie && { cookie }), ...this.headers, ...init.headers }
    const response = await send(this.grantline.local(url), { ...init, headers })
    for (const line of response.headers.getSetCookie()) await this.jar.setCookie(line, String(url))
    const location = response.headers.get('location') ?? undefined
    if (location) return { ...response, location, params: Object.fromEntries(new URL(location).searchParams) }
    const document = parse(response.text)
    return { ...response, url: String(url), document, heading: document.querySelector('h1')?.text }
  }

  async open(url, init) {
    const response = await this.request(url, init)
    return response.location?.startsWith(`${this.grantline.publicUrl}/t/`)
      ? this.open(response.location)
      : response
  }

  post(url, fields, headers) {
    return this.open(url, { method: 'POST', body: form(fields), headers })
  }

  /** Posts the page's form, with its hidden fields and the given ones. */
  submit(page, fields = {}, headers = {}) {
    const { action, hidden } = formOn(page)
    return this.post(action, { ...hidden, ...fields }, headers)
  }

  /** Answers the sign-in and consent pages as the user would, as far as they come. */
  async complete(url, { email, password }) {
    let page = await this.open(url)
    if (page.heading === 'Sign in') page = await this.submit(page, { email, password })
    if (page.heading === 'Allow access?') page = await this.submit(page, { decision: 'allow' })
    return page
  }
}

export function formOn(page) {
  const element = page.document?.querySelector('form')
  if (!element)
    throw new Error(`No form: ${page.status} ${page.location ?? page.document?.querySelector('main')?.text}`)
  const inputs = element.querySelectorAll('input[type=hidden]')
  const hidden = Object.fromEntries(
    inputs.map((input) => [input.getAttribute('name'), input.getAttribute('value')]),
  )
  return { action: element.getAttribute('action'), hidden }
}
