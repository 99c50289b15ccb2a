import { afterEach, beforeAll, vi } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { causeOf } from '../support/http.ts'
import { createTenant } from '../support/tenant.ts'
import { UserAgent } from '../support/user-agent.ts'

export const CALLBACK = 'https://app.example.com/callback'
export const BYE = 'https://app.example.com/bye'
export const DAY = 86_400

/**
 * What the tests of one file share: a tenant with a user, a web application, an API, and a browser
 * that stays signed in. The object is filled in before they run.
 */
export function useStage(settings = {}) {
  const grantline = useGrantline(settings)
  const stage = {
    grantline,
    newBrowser: (headers) => new UserAgent(grantline, headers),
    getCode: (overrides, app = stage.app) => app.getCode(stage.user, overrides, stage.browser),
    signIn: (overrides, app = stage.app) => app.signIn(stage.user, overrides, stage.browser),
    /** Sends an authorization request, and stops at the first page or at the client. */
    authorize: (overrides, app = stage.app, browser = stage.browser) =>
      browser.open(app.authorizationRequest(overrides).url),
    /** A spy on a repository's method in every instance, to make it fail or to act in the middle of a request. */
    spyOn(table, method) {
      const prototype = Object.getPrototypeOf(grantline.platform.store.of('any')[table])
      const original = prototype[method]
      return Object.assign(vi.spyOn(prototype, method), { original })
    },
  }
  beforeAll(async () => {
    stage.tenant = await createTenant(grantline)
    stage.user = await stage.tenant.user()
    stage.app = await stage.tenant.webApp()
    stage.api = await stage.tenant.apiApp()
    stage.browser = stage.newBrowser()
    await stage.signIn()
  })
  afterEach(() => vi.restoreAllMocks())
  return stage
}

/**
 * A response in a few words: `200`, `400 invalid_grant code_expired`, `400 page client_unknown`, a hosted
 * page's heading, or what went to the client: `code`, or `redirect invalid_scope scope_unknown`.
 */
export function outcomeOf(response) {
  const cause = causeOf(response)
  if (response.params?.code) return 'code'
  if (response.location) return cause ? `redirect ${response.params.error} ${cause}` : response.location
  if (response.heading) return cause ? `${response.status} page ${cause}` : response.heading
  return cause ? `${response.status} ${response.body.error ?? 'problem'} ${cause}` : String(response.status)
}

/** Runs `count` pieces of work at once, dealt out in turn among the actors. */
export function atOnce(count, actors, work) {
  return Promise.all(Array.from({ length: count }, (_, index) => work(actors[index % actors.length], index)))
}
