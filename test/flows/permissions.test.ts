import { decodeJwt } from 'jose'
import { beforeAll, describe, expect, test } from 'vitest'
import { createTenant, ORDERS_API } from '../support/tenant.ts'
import { BYE, outcomeOf, useStage } from './stage.ts'

const stage = useStage()
const BILLING_API = 'https://billing.example.com'
const NO_ENDPOINT = 'unauthorized_client endpoint_not_permitted'
const NO_GRANT = 'unauthorized_client grant_not_permitted'
const permit = (app, permissions) => stage.tenant.patch(`/applications/${app.clientId}`, { permissions })

beforeAll(async () => {
  await stage.tenant.create('/scopes', { name: 'billing:read', resources: [BILLING_API] })
  await stage.tenant.create('/scopes', { name: 'plain' })
})

describe('endpoints and grants', () => {
  const tryEndpoints = async (app) => ({
    authorization: outcomeOf(await stage.authorize({}, app)),
    token: outcomeOf(await app.refresh('unknown')),
    introspection: outcomeOf(await app.introspect('unknown')),
    revocation: outcomeOf(await app.revoke('unknown')),
    end_session: outcomeOf(
      await stage
        .newBrowser()
        .open(app.logoutUrl({ client_id: app.clientId, post_logout_redirect_uri: BYE })),
    ),
  })
  const SERVED = {
    authorization: 'Allow access?',
    token: '400 invalid_grant grant_invalid',
    introspection: '200',
    revocation: '200',
    end_session: BYE,
  }

  test.each([
    ['authorization', `redirect ${NO_ENDPOINT}`],
    ['token', `400 ${NO_ENDPOINT}`],
    ['introspection', `400 ${NO_ENDPOINT}`],
    ['revocation', `400 ${NO_ENDPOINT}`],
    ['end_session', '400 page endpoint_not_permitted'],
  ])('an application without the %s endpoint is refused there, and only there', async (missing, refusal) => {
    const endpoints = Object.keys(SERVED).filter((endpoint) => endpoint !== missing)
    const app = await stage.tenant.webApp({ permissions: { endpoints } })
    expect(await tryEndpoints(app)).toEqual({ ...SERVED, [missing]: refusal })
  })

  test('endpoints that are left out follow from the grants and resources at each use', async () => {
    const app = await stage.tenant.webApp({ permissions: { endpoints: undefined } })
    expect(await tryEndpoints(app)).toEqual({ ...SERVED, introspection: `400 ${NO_ENDPOINT}` })
    await stage.tenant.patch(`/applications/${app.clientId}`, {
      resources: [BILLING_API],
      permissions: { grantTypes: ['refresh_token'] },
    })
    expect(await tryEndpoints(app)).toEqual({
      ...SERVED,
      authorization: `redirect ${NO_GRANT}`,
      end_session: '400 page endpoint_not_permitted',
    })
  })

  test.each(['authorization_code', 'refresh_token', 'client_credentials'])(
    'the grant %s is denied by default',
    async (grant_type) => {
      expect(outcomeOf(await stage.api.call('token', { grant_type }))).toBe(`400 ${NO_GRANT}`)
    },
  )

  test.each(['password', 'implicit', 'CLIENT_CREDENTIALS', 'constructor'])(
    'the grant %s is not offered',
    async (grant_type) => {
      const response = await stage.app.call('token', { grant_type })
      expect(outcomeOf(response)).toBe('400 unsupported_grant_type grant_type_unsupported')
    },
  )

  test('a public client gets neither client_credentials nor introspection, and cannot be given them', async () => {
    const app = await stage.tenant.webApp({ clientType: 'public' })
    for (const change of [
      { permissions: { grantTypes: ['client_credentials'] } },
      { permissions: { endpoints: ['introspection'] } },
      { resources: [ORDERS_API] },
    ]) {
      const { body } = await stage.tenant.api('PATCH', `/applications/${app.clientId}`, change)
      expect(body.code).toBe('validation_failed')
    }
    const { access_token } = await stage.signIn({}, app)
    expect(outcomeOf(await app.clientCredentials())).toBe(`400 ${NO_GRANT}`)
    expect(outcomeOf(await app.introspect(access_token))).toBe(`400 ${NO_ENDPOINT}`)
  })
})

describe('scopes', () => {
  let bare
  beforeAll(async () => {
    const grantTypes = ['authorization_code', 'client_credentials']
    bare = await stage.tenant.webApp({ permissions: { grantTypes, scopes: undefined } })
  })

  test('openid needs no permission', async () => {
    expect((await stage.signIn({}, bare)).scope).toBe('openid')
  })

  test.each(['profile', 'email', 'phone', 'address', 'offline_access', 'orders:read', 'grantline:own'])(
    'the scope %s exists, and is denied by default',
    async (scope) => {
      const response = await stage.authorize({ scope: `openid ${scope}` }, bare)
      expect(outcomeOf(response)).toBe('redirect invalid_scope scope_not_permitted')
    },
  )

  test.each(['nothing', 'Orders:Read', 'orders:read,orders:write', '__proto__'])(
    'the unknown scope %s is refused',
    async (scope) => {
      expect(outcomeOf(await stage.authorize({ scope }))).toBe('redirect invalid_scope scope_unknown')
      expect(outcomeOf(await bare.clientCredentials({ scope }))).toBe('400 invalid_scope scope_unknown')
    },
  )

  test('offline_access follows the refresh grant, whatever the list of scopes says', async () => {
    expect((await stage.signIn({ scope: 'offline_access' })).scope).toBe('offline_access')
    const permissions = { grantTypes: ['authorization_code'], scopes: ['offline_access'] }
    const response = await stage.authorize(
      { scope: 'offline_access' },
      await stage.tenant.webApp({ permissions }),
    )
    expect(outcomeOf(response)).toBe('redirect invalid_scope scope_not_permitted')
  })

  test('an ID token comes only with openid', async () => {
    expect(await stage.signIn({ scope: 'orders:read' })).not.toHaveProperty('id_token')
  })

  test('client_credentials without a scope gets the permitted API scopes, and no other kind', async () => {
    const scopes = ['profile', 'orders:read', 'billing:read', 'grantline:read', 'not-created']
    const { body } = await (await stage.tenant.machineApp({ permissions: { scopes } })).clientCredentials()
    expect(body).toEqual({
      access_token: expect.any(String),
      token_type: 'Bearer',
      expires_in: 3600,
      scope: 'orders:read billing:read',
    })
  })

  test.each([
    ['orders:write', 'scope_not_permitted'],
    ['openid', 'scope_needs_user'],
    ['profile', 'scope_needs_user'],
    ['offline_access', 'scope_needs_user'],
    ['orders:read grantline:read', 'scope_reserved'],
  ])('client_credentials refuses the scope %s', async (scope, cause) => {
    const scopes = ['profile', 'orders:read', 'grantline:read']
    const app = await stage.tenant.machineApp({ permissions: { scopes } })
    expect(outcomeOf(await app.clientCredentials({ scope }))).toBe(`400 invalid_scope ${cause}`)
  })

  test('a tenant’s user never gets a management scope', async () => {
    const permissions = {
      grantTypes: ['authorization_code', 'client_credentials'],
      scopes: ['grantline:read'],
    }
    const response = await stage.authorize(
      { scope: 'grantline:read' },
      await stage.tenant.webApp({ permissions }),
    )
    expect(outcomeOf(response)).toBe('redirect invalid_scope scope_reserved')
  })
})

describe('the audience', () => {
  const BOTH = 'orders:read orders:write billing:read'
  const OUTSIDE = 'invalid_target resource_not_granted'
  const audienceOf = ({ body }) => decodeJwt(body.access_token).aud
  let app
  beforeAll(async () => {
    const grantTypes = ['authorization_code', 'refresh_token', 'client_credentials']
    app = await stage.tenant.webApp({ permissions: { grantTypes, scopes: [...BOTH.split(' '), 'plain'] } })
  })

  describe.each([
    ['client_credentials', (fields) => app.clientCredentials(fields)],
    [
      'a code',
      async ({ scope, resource }) => app.redeem({ ...(await stage.getCode({ scope }, app)), resource }),
    ],
    [
      'a refresh',
      async ({ scope, resource }) =>
        app.refresh((await stage.signIn({ scope }, app)).refresh_token, { resource }),
    ],
  ])('of %s', (_grant, ask) => {
    test('is the resources of the granted scopes, each once', async () => {
      expect(audienceOf(await ask({ scope: BOTH }))).toEqual([ORDERS_API, BILLING_API])
    })

    test('is the issuer when they have none', async () => {
      expect(audienceOf(await ask({ scope: 'plain' }))).toBe(stage.tenant.issuer)
    })

    test('is narrowed by resource, which may repeat', async () => {
      expect(audienceOf(await ask({ scope: BOTH, resource: BILLING_API }))).toBe(BILLING_API)
      const resource = [BILLING_API, ORDERS_API, BILLING_API]
      expect(audienceOf(await ask({ scope: BOTH, resource }))).toEqual([BILLING_API, ORDERS_API])
    })

    test('never takes in a resource outside them', async () => {
      const management = `${stage.grantline.publicUrl}/v1`
      for (const resource of [
        BILLING_API,
        [ORDERS_API, BILLING_API],
        `${ORDERS_API}#a`,
        'orders',
        management,
      ])
        expect(outcomeOf(await ask({ scope: 'orders:read', resource }))).toBe(`400 ${OUTSIDE}`)
    })
  })

  test('cannot be named outside the scopes in an authorization request', async () => {
    const response = await stage.authorize({ scope: 'orders:read', resource: BILLING_API }, app)
    expect(outcomeOf(response)).toBe(`redirect ${OUTSIDE}`)
  })

  test('stays within the resources of the authorization request for the whole family', async () => {
    const code = await stage.getCode({ scope: BOTH, resource: ORDERS_API }, app)
    expect(outcomeOf(await app.redeem({ ...code, resource: BILLING_API }))).toBe(`400 ${OUTSIDE}`)
    const redeemed = await app.redeem(code)
    expect(audienceOf(redeemed)).toBe(ORDERS_API)
    const { refresh_token } = redeemed.body
    expect(outcomeOf(await app.refresh(refresh_token, { resource: BILLING_API }))).toBe(`400 ${OUTSIDE}`)
    expect(audienceOf(await app.refresh(refresh_token))).toBe(ORDERS_API)
  })
})

describe.each([
  ['a code', 'authorization_code'],
  ['a refresh token', 'refresh_token'],
])('when %s is redeemed', (_name, grant_type) => {
  /** An application of its own, holding the grant but not having used it. */
  async function holding({ tenant = stage.tenant, user, scope = 'openid orders:read orders:write' } = {}) {
    const app = await tenant.webApp()
    const code = await (user ? app.getCode(user, { scope }) : stage.getCode({ scope }, app))
    const fields =
      grant_type === 'refresh_token' ? { refresh_token: (await app.redeem(code)).body.refresh_token } : code
    return { app, redeem: () => app.call('token', { grant_type, ...fields }) }
  }

  test.each([undefined, 'a wrong secret'])(
    'a confidential client whose secret is %s is refused',
    async (secret) => {
      const { app, redeem } = await holding()
      const { clientSecret } = app
      app.clientSecret = secret
      expect(outcomeOf(await redeem())).toBe('401 invalid_client client_authentication_failed')
      app.clientSecret = clientSecret
      expect(outcomeOf(await redeem())).toBe('200')
    },
  )

  test('the grant and the endpoint are checked again', async () => {
    const { app, redeem } = await holding()
    await permit(app, { endpoints: ['authorization'] })
    expect(outcomeOf(await redeem())).toBe(`400 ${NO_ENDPOINT}`)
    await permit(app, { grantTypes: ['client_credentials'], endpoints: ['token'] })
    expect(outcomeOf(await redeem())).toBe(`400 ${NO_GRANT}`)
  })

  test('a scope that the application has lost drops out', async () => {
    const { app, redeem } = await holding()
    await permit(app, { scopes: ['orders:read'] })
    const { body } = await redeem()
    expect([body.scope, decodeJwt(body.access_token).scope]).toEqual(Array(2).fill('openid orders:read'))
  })

  test('nothing is issued once every scope is lost', async () => {
    const { app, redeem } = await holding({ scope: 'orders:write' })
    await permit(app, { scopes: ['orders:read'] })
    expect(outcomeOf(await redeem())).toBe('400 invalid_scope scope_not_permitted')
  })

  test('the user, the application and the tenant are checked again', async () => {
    const tenant = await createTenant(stage.grantline)
    const user = await tenant.user()
    const { app, redeem } = await holding({ tenant, user })
    await tenant.patch(`/users/${user.id}`, { status: 'disabled' })
    expect(outcomeOf(await redeem())).toBe('400 invalid_grant grant_revoked')
    await tenant.patch(`/applications/${app.clientId}`, { status: 'disabled' })
    expect(outcomeOf(await redeem())).toBe('401 invalid_client client_authentication_failed')
    await tenant.api('DELETE', '')
    expect(outcomeOf(await redeem())).toBe('404 invalid_request tenant_not_found')
  })
})

test('a change of permissions or scopes holds at once on another instance', async () => {
  await stage.tenant.create('/scopes', { name: 'brief' })
  const app = await stage.tenant.machineApp({ permissions: { scopes: ['brief', 'orders:read'] } })
  const elsewhere = app.on(await stage.grantline.addInstance())
  expect((await elsewhere.clientCredentials()).body.scope).toBe('brief orders:read')
  await stage.tenant.api('DELETE', '/scopes/brief')
  expect((await elsewhere.clientCredentials()).body.scope).toBe('orders:read')
  await permit(app, { grantTypes: [] })
  expect(outcomeOf(await elsewhere.clientCredentials())).toBe(`400 ${NO_GRANT}`)
})
