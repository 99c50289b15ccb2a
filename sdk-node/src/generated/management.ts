// Made from the platform’s OpenAPI document by `npm run generate`. Do not edit.

import type { CallOptions, ChangeOptions, Listing, Query, Tagged, Target } from '../management/calls.ts'
import { at, atVersion, fileBody, listing, result, tagged } from '../management/calls.ts'
import * as handWritten from '../management/hand-written.ts'
import type { Schemas } from '../wire.ts'
import type { operations } from './wire.ts'

export const managementCalls = ({ http, slug }: Target) => ({
  /** The methods for `/v1/features`. */
  features: {
    /**
     * Read what the operator has turned on.
     * Needs no token.
     */
    get: async (options?: CallOptions): Promise<Schemas['Features']> =>
      result(http.GET('/v1/features', at(undefined, options))),
  },
  /** The methods for `/v1/tenants`. */
  tenants: {
    /**
     * Add a tenant to the caller’s account.
     * Needs a person’s token with `grantline:own`.
     */
    create: async (body: Schemas['NewTenant'], options?: CallOptions): Promise<Schemas['CreatedTenant']> =>
      result(http.POST('/v1/tenants', { ...at(undefined, options), body })),
    /**
     * List the caller’s tenants.
     * Needs any management token.
     */
    list: (query?: Query<'listTenants'>, options?: CallOptions): Listing<Schemas['Tenant']> =>
      listing(undefined, query, options, (init) => http.GET('/v1/tenants', init)),
  },
  /** The methods for `/v1/tenants/{slug}`. */
  tenant: {
    /**
     * Read a tenant.
     * Needs the level of `grantline:read`.
     */
    get: async (options?: CallOptions): Promise<Tagged<Schemas['Tenant']>> =>
      tagged(http.GET('/v1/tenants/{slug}', at({ slug }, options))),
    /**
     * Change a tenant.
     * It changes what the patch names. `null` unsets a field.
     * Needs the level of `grantline:manage`.
     */
    update: async (patch: Schemas['TenantPatch'], options?: ChangeOptions): Promise<Tagged<Schemas['Tenant']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}', { ...atVersion({ slug }, options), body: patch })),
    /**
     * Delete a tenant with all that it holds.
     * Pass the tenant’s own slug as confirmation. It cannot be undone.
     * Needs the level of `grantline:own`.
     */
    delete: handWritten.deleteTenant({ http, slug }),
    /**
     * Set the logo of the hosted pages and of mail.
     * Pass the bytes of a PNG, JPEG or WebP of at most 256 KiB.
     * Needs the level of `grantline:manage`.
     */
    setLogo: handWritten.setLogo({ http, slug }),
    /**
     * Remove the logo.
     * Needs the level of `grantline:manage`.
     */
    deleteLogo: async (options?: CallOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/logo', at({ slug }, options))),
    /**
     * Leave a tenant, in whatever role.
     * Needs a person’s token with `grantline:own`.
     */
    leave: async (options?: CallOptions): Promise<void> =>
      result(http.DELETE('/v1/memberships/{slug}', at({ slug }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/members`. */
  members: {
    /**
     * List the people who manage the tenant.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listMembers'>, options?: CallOptions): Listing<Schemas['Member']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/members', init)),
    /**
     * Read a member.
     * Needs the level of `grantline:read`.
     */
    get: async (id: string, options?: CallOptions): Promise<Tagged<Schemas['Member']>> =>
      tagged(http.GET('/v1/tenants/{slug}/members/{id}', at({ slug, id }, options))),
    /**
     * Change a member’s role.
     * Needs the level of `grantline:own`.
     */
    update: async (id: string, body: Schemas['MemberPatch'], options?: ChangeOptions): Promise<Tagged<Schemas['Member']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}/members/{id}', { ...atVersion({ slug, id }, options), body })),
    /**
     * Remove a member, who loses access at once.
     * Needs the level of `grantline:own`.
     */
    delete: async (id: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/members/{id}', atVersion({ slug, id }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/invitations`. */
  invitations: {
    /**
     * List open invitations.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listInvitations'>, options?: CallOptions): Listing<Schemas['Invitation']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/invitations', init)),
    /**
     * Invite someone by mail; it replaces an earlier invitation to them.
     * Needs the level of `grantline:own`.
     */
    create: async (body: Schemas['NewInvitation'], options?: CallOptions): Promise<Schemas['Invitation']> =>
      result(http.POST('/v1/tenants/{slug}/invitations', { ...at({ slug }, options), body })),
    /**
     * Withdraw an invitation.
     * Needs the level of `grantline:own`.
     */
    delete: async (id: string, options?: CallOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/invitations/{id}', at({ slug, id }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/applications`. */
  applications: {
    /**
     * List applications.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listApplications'>, options?: CallOptions): Listing<Schemas['Application']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/applications', init)),
    /**
     * Create an application.
     * Needs the level of `grantline:manage`.
     */
    create: async (body: Schemas['NewApplication'], options?: CallOptions): Promise<Tagged<Schemas['ApplicationWithSecret']>> =>
      tagged(http.POST('/v1/tenants/{slug}/applications', { ...at({ slug }, options), body })),
    /**
     * Read an application.
     * Needs the level of `grantline:read`.
     */
    get: async (clientId: string, options?: CallOptions): Promise<Tagged<Schemas['Application']>> =>
      tagged(http.GET('/v1/tenants/{slug}/applications/{clientId}', at({ slug, clientId }, options))),
    /**
     * Change an application.
     * It changes what the patch names. `null` unsets a field.
     * Needs the level of `grantline:manage`.
     */
    update: async (clientId: string, patch: Schemas['ApplicationPatch'], options?: ChangeOptions): Promise<Tagged<Schemas['ApplicationWithSecret']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}/applications/{clientId}', { ...atVersion({ slug, clientId }, options), body: patch })),
    /**
     * Delete an application, with its authorizations and tokens.
     * Needs the level of `grantline:manage`.
     */
    delete: async (clientId: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/applications/{clientId}', atVersion({ slug, clientId }, options))),
    /**
     * Revoke all that was issued to an application so far.
     * Needs the level of `grantline:manage`.
     */
    revoke: async (clientId: string, options?: CallOptions): Promise<Schemas['Application']> =>
      result(http.POST('/v1/tenants/{slug}/applications/{clientId}/revoke', at({ slug, clientId }, options))),
    /** The methods for `/v1/tenants/{slug}/applications/{clientId}/secrets`. */
    secrets: {
      /**
       * List an application’s secrets, without their values.
       * Needs the level of `grantline:read`.
       */
      list: (clientId: string, query?: Query<'listSecrets'>, options?: CallOptions): Listing<Schemas['Secret']> =>
        listing({ slug, clientId }, query, options, (init) => http.GET('/v1/tenants/{slug}/applications/{clientId}/secrets', init)),
      /**
       * Add a secret beside the others.
       * Needs the level of `grantline:manage`.
       */
      create: async (clientId: string, body: Schemas['NewSecret'] = {}, options?: CallOptions): Promise<Schemas['CreatedSecret']> =>
        result(http.POST('/v1/tenants/{slug}/applications/{clientId}/secrets', { ...at({ slug, clientId }, options), body })),
      /**
       * Retire a secret.
       * Needs the level of `grantline:manage`.
       */
      delete: async (clientId: string, id: string, options?: CallOptions): Promise<void> =>
        result(http.DELETE('/v1/tenants/{slug}/applications/{clientId}/secrets/{id}', at({ slug, clientId, id }, options))),
    },
  },
  /** The methods for `/v1/tenants/{slug}/scopes`. */
  scopes: {
    /**
     * List the tenant’s own scopes.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listScopes'>, options?: CallOptions): Listing<Schemas['Scope']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/scopes', init)),
    /**
     * Create a scope.
     * Needs the level of `grantline:manage`.
     */
    create: async (body: Schemas['NewScope'], options?: CallOptions): Promise<Tagged<Schemas['Scope']>> =>
      tagged(http.POST('/v1/tenants/{slug}/scopes', { ...at({ slug }, options), body })),
    /**
     * Read a scope.
     * Needs the level of `grantline:read`.
     */
    get: async (name: string, options?: CallOptions): Promise<Tagged<Schemas['Scope']>> =>
      tagged(http.GET('/v1/tenants/{slug}/scopes/{name}', at({ slug, name }, options))),
    /**
     * Change a scope.
     * It changes what the patch names. `null` unsets a field.
     * Needs the level of `grantline:manage`.
     */
    update: async (name: string, patch: Schemas['ScopePatch'], options?: ChangeOptions): Promise<Tagged<Schemas['Scope']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}/scopes/{name}', { ...atVersion({ slug, name }, options), body: patch })),
    /**
     * Delete a scope.
     * Needs the level of `grantline:manage`.
     */
    delete: async (name: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/scopes/{name}', atVersion({ slug, name }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/roles`. */
  roles: {
    /**
     * List the tenant’s own roles.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listRoles'>, options?: CallOptions): Listing<Schemas['Role']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/roles', init)),
    /**
     * Create a role.
     * Needs the level of `grantline:manage`.
     */
    create: async (body: Schemas['NewRole'], options?: CallOptions): Promise<Tagged<Schemas['Role']>> =>
      tagged(http.POST('/v1/tenants/{slug}/roles', { ...at({ slug }, options), body })),
    /**
     * Read a role.
     * Needs the level of `grantline:read`.
     */
    get: async (name: string, options?: CallOptions): Promise<Tagged<Schemas['Role']>> =>
      tagged(http.GET('/v1/tenants/{slug}/roles/{name}', at({ slug, name }, options))),
    /**
     * Change a role.
     * It changes what the patch names. `null` unsets a field.
     * Needs the level of `grantline:manage`.
     */
    update: async (name: string, patch: Schemas['RolePatch'], options?: ChangeOptions): Promise<Tagged<Schemas['Role']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}/roles/{name}', { ...atVersion({ slug, name }, options), body: patch })),
    /**
     * Delete a role.
     * Needs the level of `grantline:manage`.
     */
    delete: async (name: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/roles/{name}', atVersion({ slug, name }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/providers`. */
  providers: {
    /**
     * List the tenant’s own providers.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listProviders'>, options?: CallOptions): Listing<Schemas['Provider']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/providers', init)),
    /**
     * Create a provider.
     * Needs the level of `grantline:manage`.
     */
    create: async (body: Schemas['NewProvider'], options?: CallOptions): Promise<Tagged<Schemas['Provider']>> =>
      tagged(http.POST('/v1/tenants/{slug}/providers', { ...at({ slug }, options), body })),
    /**
     * Read a provider.
     * Needs the level of `grantline:read`.
     */
    get: async (name: string, options?: CallOptions): Promise<Tagged<Schemas['Provider']>> =>
      tagged(http.GET('/v1/tenants/{slug}/providers/{name}', at({ slug, name }, options))),
    /**
     * Change a provider.
     * It changes what the patch names. `null` unsets a field.
     * Needs the level of `grantline:manage`.
     */
    update: async (name: string, patch: Schemas['ProviderPatch'], options?: ChangeOptions): Promise<Tagged<Schemas['Provider']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}/providers/{name}', { ...atVersion({ slug, name }, options), body: patch })),
    /**
     * Delete a provider.
     * Needs the level of `grantline:manage`.
     */
    delete: async (name: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/providers/{name}', atVersion({ slug, name }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/users`. */
  users: {
    /**
     * List users.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listUsers'>, options?: CallOptions): Listing<Schemas['User']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/users', init)),
    /**
     * Create a user.
     * Needs the level of `grantline:manage`.
     */
    create: async (body: Schemas['NewUser'], options?: CallOptions): Promise<Tagged<Schemas['User']>> =>
      tagged(http.POST('/v1/tenants/{slug}/users', { ...at({ slug }, options), body })),
    /**
     * Read a user.
     * Needs the level of `grantline:read`.
     */
    get: async (id: string, options?: CallOptions): Promise<Tagged<Schemas['User']>> =>
      tagged(http.GET('/v1/tenants/{slug}/users/{id}', at({ slug, id }, options))),
    /**
     * Change a user; disabling or a new password signs them out everywhere.
     * It changes what the patch names. `null` unsets a field.
     * Needs the level of `grantline:manage`.
     */
    update: async (id: string, patch: Schemas['UserPatch'], options?: ChangeOptions): Promise<Tagged<Schemas['User']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}/users/{id}', { ...atVersion({ slug, id }, options), body: patch })),
    /**
     * Delete a user, with their sessions, authorizations and tokens.
     * With `erase`, their addresses and browsers are cleared from events and deliveries too.
     * Needs the level of `grantline:manage`.
     */
    delete: handWritten.deleteUser({ http, slug }),
    /**
     * Export all that is held on a user, without credentials.
     * Needs the level of `grantline:read`.
     */
    export: async (id: string, options?: CallOptions): Promise<Schemas['PersonalData']> =>
      result(http.GET('/v1/tenants/{slug}/users/{id}/export', at({ slug, id }, options))),
    /**
     * Revoke a user’s browser sessions and all tokens issued so far.
     * Needs the level of `grantline:manage`.
     */
    revoke: async (id: string, options?: CallOptions): Promise<Schemas['User']> =>
      result(http.POST('/v1/tenants/{slug}/users/{id}/revoke', at({ slug, id }, options))),
    /** The methods for `/v1/tenants/{slug}/users/{id}/factors`. */
    factors: {
      /**
       * List a user’s passkeys, authenticator and recovery codes.
       * Needs the level of `grantline:read`.
       */
      list: (id: string, query?: Query<'listFactors'>, options?: CallOptions): Listing<Schemas['Factor']> =>
        listing({ slug, id }, query, options, (init) => http.GET('/v1/tenants/{slug}/users/{id}/factors', init)),
      /**
       * Remove a factor; recovery codes go with the last.
       * Needs the level of `grantline:manage`.
       */
      delete: async (id: string, factorId: string, options?: CallOptions): Promise<void> =>
        result(http.DELETE('/v1/tenants/{slug}/users/{id}/factors/{factorId}', at({ slug, id, factorId }, options))),
    },
    /** The methods for `/v1/tenants/{slug}/users/{id}/identities`. */
    identities: {
      /**
       * List a user’s accounts at upstream providers.
       * Needs the level of `grantline:read`.
       */
      list: (id: string, query?: Query<'listIdentities'>, options?: CallOptions): Listing<Schemas['Identity']> =>
        listing({ slug, id }, query, options, (init) => http.GET('/v1/tenants/{slug}/users/{id}/identities', init)),
      /**
       * Disconnect an upstream account.
       * Needs the level of `grantline:manage`.
       */
      delete: async (id: string, identityId: string, options?: CallOptions): Promise<void> =>
        result(http.DELETE('/v1/tenants/{slug}/users/{id}/identities/{identityId}', at({ slug, id, identityId }, options))),
    },
    /** The methods for `/v1/tenants/{slug}/users/{id}/sessions`. */
    sessions: {
      /**
       * List the browsers that a user is signed in to.
       * Needs the level of `grantline:read`.
       */
      list: (id: string, query?: Query<'listSessions'>, options?: CallOptions): Listing<Schemas['Session']> =>
        listing({ slug, id }, query, options, (init) => http.GET('/v1/tenants/{slug}/users/{id}/sessions', init)),
      /**
       * Sign a browser out, with its tokens that lack `offline_access`.
       * Needs the level of `grantline:manage`.
       */
      delete: async (id: string, sessionId: string, options?: CallOptions): Promise<void> =>
        result(http.DELETE('/v1/tenants/{slug}/users/{id}/sessions/{sessionId}', at({ slug, id, sessionId }, options))),
    },
    /**
     * Mail a user a link that verifies their address.
     * Needs the level of `grantline:manage`.
     */
    sendVerification: async (id: string, options?: CallOptions): Promise<void> =>
      result(http.POST('/v1/tenants/{slug}/users/{id}/send-verification', at({ slug, id }, options))),
    /**
     * Mail a user a link that sets a password.
     * Needs the level of `grantline:manage`.
     */
    sendPasswordReset: async (id: string, options?: CallOptions): Promise<void> =>
      result(http.POST('/v1/tenants/{slug}/users/{id}/send-password-reset', at({ slug, id }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/authorizations`. */
  authorizations: {
    /**
     * List authorizations.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listAuthorizations'>, options?: CallOptions): Listing<Schemas['Authorization']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/authorizations', init)),
    /**
     * Consent for a user; adds to the consent that they have.
     * Needs the level of `grantline:manage`.
     */
    create: async (body: Schemas['NewAuthorization'], options?: CallOptions): Promise<Schemas['Authorization']> =>
      result(http.POST('/v1/tenants/{slug}/authorizations', { ...at({ slug }, options), body })),
    /**
     * Read an authorization.
     * Needs the level of `grantline:read`.
     */
    get: async (id: string, options?: CallOptions): Promise<Schemas['Authorization']> =>
      result(http.GET('/v1/tenants/{slug}/authorizations/{id}', at({ slug, id }, options))),
    /**
     * Revoke an authorization and all below it.
     * Needs the level of `grantline:manage`.
     */
    revoke: async (id: string, options?: CallOptions): Promise<Schemas['Authorization']> =>
      result(http.POST('/v1/tenants/{slug}/authorizations/{id}/revoke', at({ slug, id }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/tokens`. */
  tokens: {
    /**
     * List tokens, without their values.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listTokens'>, options?: CallOptions): Listing<Schemas['Token']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/tokens', init)),
    /**
     * Read a token.
     * Needs the level of `grantline:read`.
     */
    get: async (id: string, options?: CallOptions): Promise<Schemas['Token']> =>
      result(http.GET('/v1/tenants/{slug}/tokens/{id}', at({ slug, id }, options))),
    /**
     * Revoke a token; a code or refresh token takes its family along.
     * Needs the level of `grantline:manage`.
     */
    revoke: async (id: string, options?: CallOptions): Promise<Schemas['Token']> =>
      result(http.POST('/v1/tenants/{slug}/tokens/{id}/revoke', at({ slug, id }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/keys`. */
  keys: {
    /**
     * List signing keys.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listKeys'>, options?: CallOptions): Listing<Schemas['Key']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/keys', init)),
    /**
     * Publish new signing keys.
     * Needs the level of `grantline:manage`.
     */
    rotate: async (body: Schemas['KeyRotation'] = {}, options?: CallOptions): Promise<{ data: Schemas['Key'][] }> =>
      result(http.POST('/v1/tenants/{slug}/keys/rotate', { ...at({ slug }, options), body })),
  },
  /** The methods for `/v1/tenants/{slug}/events`. */
  events: {
    /**
     * List changes, sign-ins and refused requests.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listEvents'>, options?: CallOptions): Listing<Schemas['Event']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/events', init)),
  },
  /** The methods for `/v1/tenants/{slug}/stats`. */
  stats: {
    /**
     * Read each day’s sign-ins, tokens and refusals.
     * Needs the level of `grantline:read`.
     */
    get: async (query?: Query<'getStats'>, options?: CallOptions): Promise<Schemas['Stats']> =>
      result(http.GET('/v1/tenants/{slug}/stats', at({ slug }, options, query))),
  },
  /** The methods for `/v1/tenants/{slug}/webhooks`. */
  webhooks: {
    /**
     * List webhooks.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listWebhooks'>, options?: CallOptions): Listing<Schemas['Webhook']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/webhooks', init)),
    /**
     * Create a webhook.
     * Needs the level of `grantline:manage`.
     */
    create: async (body: Schemas['NewWebhook'], options?: CallOptions): Promise<Tagged<Schemas['WebhookWithSecret']>> =>
      tagged(http.POST('/v1/tenants/{slug}/webhooks', { ...at({ slug }, options), body })),
    /**
     * Read a webhook.
     * Needs the level of `grantline:read`.
     */
    get: async (id: string, options?: CallOptions): Promise<Tagged<Schemas['Webhook']>> =>
      tagged(http.GET('/v1/tenants/{slug}/webhooks/{id}', at({ slug, id }, options))),
    /**
     * Change a webhook.
     * It changes what the patch names. `null` unsets a field.
     * Needs the level of `grantline:manage`.
     */
    update: async (id: string, patch: Schemas['WebhookPatch'], options?: ChangeOptions): Promise<Tagged<Schemas['Webhook']>> =>
      tagged(http.PATCH('/v1/tenants/{slug}/webhooks/{id}', { ...atVersion({ slug, id }, options), body: patch })),
    /**
     * Delete a webhook.
     * Needs the level of `grantline:manage`.
     */
    delete: async (id: string, options?: ChangeOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/webhooks/{id}', atVersion({ slug, id }, options))),
    /**
     * Give a webhook a new secret.
     * Needs the level of `grantline:manage`.
     */
    rotateSecret: async (id: string, body: Schemas['WebhookSecretRotation'] = {}, options?: CallOptions): Promise<Tagged<Schemas['WebhookWithSecret']>> =>
      tagged(http.POST('/v1/tenants/{slug}/webhooks/{id}/rotate-secret', { ...at({ slug, id }, options), body })),
    /**
     * Send a webhook a test event.
     * Needs the level of `grantline:manage`.
     */
    test: async (id: string, options?: CallOptions): Promise<Schemas['Delivery']> =>
      result(http.POST('/v1/tenants/{slug}/webhooks/{id}/test', at({ slug, id }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/deliveries`. */
  deliveries: {
    /**
     * List deliveries of webhooks, logout notices and mail.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listDeliveries'>, options?: CallOptions): Listing<Schemas['Delivery']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/deliveries', init)),
    /**
     * Read a delivery.
     * Needs the level of `grantline:read`.
     */
    get: async (id: string, options?: CallOptions): Promise<Schemas['Delivery']> =>
      result(http.GET('/v1/tenants/{slug}/deliveries/{id}', at({ slug, id }, options))),
    /**
     * Send a delivery again.
     * Needs the level of `grantline:manage`.
     */
    redeliver: async (id: string, options?: CallOptions): Promise<Schemas['Delivery']> =>
      result(http.POST('/v1/tenants/{slug}/deliveries/{id}/redeliver', at({ slug, id }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/imports`. */
  imports: {
    /**
     * Import users from a CSV, JSON or JSON Lines file, which is the body.
     * The file is held in memory. Give bytes unless it is UTF-8.
     * Needs the level of `grantline:manage`.
     */
    create: async (file: string | Uint8Array, query?: Query<'createImport'>, options?: CallOptions): Promise<Schemas['Import']> =>
      result(http.POST('/v1/tenants/{slug}/imports', { ...at({ slug }, options, query), ...fileBody(file) })),
    /**
     * List the imports of the last week.
     * Needs the level of `grantline:read`.
     */
    list: (query?: Query<'listImports'>, options?: CallOptions): Listing<Schemas['Import']> =>
      listing({ slug }, query, options, (init) => http.GET('/v1/tenants/{slug}/imports', init)),
    /**
     * Read an import’s progress.
     * Needs the level of `grantline:read`.
     */
    get: async (id: string, options?: CallOptions): Promise<Schemas['Import']> =>
      result(http.GET('/v1/tenants/{slug}/imports/{id}', at({ slug, id }, options))),
    /**
     * Stop an import and delete its report; its users stay.
     * Needs the level of `grantline:manage`.
     */
    delete: async (id: string, options?: CallOptions): Promise<void> =>
      result(http.DELETE('/v1/tenants/{slug}/imports/{id}', at({ slug, id }, options))),
    /**
     * List an import’s bad rows and warnings, in the file’s order.
     * Needs the level of `grantline:read`.
     */
    problems: (id: string, query?: Query<'listImportProblems'>, options?: CallOptions): Listing<Schemas['ImportProblem']> =>
      listing({ slug, id }, query, options, (init) => http.GET('/v1/tenants/{slug}/imports/{id}/problems', init)),
  },
  /** The methods for `/v1/tenants/{slug}/exports`. */
  exports: {
    /**
     * Export users, without secrets.
     * The file is held in memory.
     * Needs the level of `grantline:read`.
     */
    users: async (query?: Query<'exportUsers'>, options?: CallOptions): Promise<string> =>
      result(http.GET('/v1/tenants/{slug}/exports/users', { ...at({ slug }, options, query), parseAs: 'text' })),
    /**
     * Export users with their password hashes, authenticator seeds and upstream identities.
     * The file is held in memory.
     * Needs the level of `grantline:own`.
     */
    usersWithSecrets: async (body: Schemas['UserExport'] = {}, options?: CallOptions): Promise<string> =>
      result(http.POST('/v1/tenants/{slug}/exports/users-with-secrets', { ...at({ slug }, options), body, parseAs: 'text' })),
    /**
     * Export the hashes of the applications’ secrets.
     * Needs the level of `grantline:own`.
     */
    clientSecrets: async (options?: CallOptions): Promise<Schemas['SecretHashes']> =>
      result(http.POST('/v1/tenants/{slug}/exports/client-secrets', at({ slug }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/usage`. */
  usage: {
    /**
     * Read this month’s usage, against the plan.
     * Needs the level of `grantline:read`.
     */
    get: async (options?: CallOptions): Promise<Schemas['Usage']> =>
      result(http.GET('/v1/tenants/{slug}/usage', at({ slug }, options))),
  },
  /** The methods for `/v1/tenants/{slug}/billing`. */
  billing: {
    /**
     * Read the plans and the subscription.
     * Needs the level of `grantline:own`.
     */
    get: async (options?: CallOptions): Promise<Schemas['Billing']> =>
      result(http.GET('/v1/tenants/{slug}/billing', at({ slug }, options))),
    /**
     * Move the subscription to another plan, or end it with the free one.
     * Needs the level of `grantline:own`.
     */
    changePlan: async (body: Schemas['PlanChoice'], options?: CallOptions): Promise<Schemas['Billing']> =>
      result(http.PATCH('/v1/tenants/{slug}/billing', { ...at({ slug }, options), body })),
    /**
     * Open Stripe’s page for a first subscription.
     * Needs the level of `grantline:own`.
     */
    startCheckout: async (body: Schemas['PlanChoice'], options?: CallOptions): Promise<Schemas['StripePage']> =>
      result(http.POST('/v1/tenants/{slug}/billing/checkout', { ...at({ slug }, options), body })),
    /**
     * Open Stripe’s page for invoices and payment methods.
     * Needs the level of `grantline:own`.
     */
    openPortal: async (options?: CallOptions): Promise<Schemas['StripePage']> =>
      result(http.POST('/v1/tenants/{slug}/billing/portal', at({ slug }, options))),
  },
})
