// Made from the platform’s OpenAPI document by `npm run generate`. Do not edit.

export interface paths {
    "/v1/features": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what the operator has turned on
         * @description Needs no token.
         */
        get: operations["getFeatures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/signup": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign up: a tenant, its owner’s account and a management client
         * @description Needs no token.
         */
        post: operations["signUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller’s tenants
         * @description Needs any management token.
         */
        get: operations["listTenants"];
        put?: never;
        /**
         * Add a tenant to the caller’s account
         * @description Needs a person’s token with `grantline:own`.
         */
        post: operations["createTenant"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a tenant
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getTenant"];
        put?: never;
        post?: never;
        /**
         * Delete a tenant with all that it holds
         * @description Needs the level of `grantline:own`.
         */
        delete: operations["deleteTenant"];
        options?: never;
        head?: never;
        /**
         * Change a tenant
         * @description Needs the level of `grantline:manage`.
         */
        patch: operations["updateTenant"];
        trace?: never;
    };
    "/v1/tenants/{slug}/logo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set the logo of the hosted pages and of mail
         * @description Needs the level of `grantline:manage`.
         */
        put: operations["setLogo"];
        post?: never;
        /**
         * Remove the logo
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteLogo"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the people who manage the tenant
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/members/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a member
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getMember"];
        put?: never;
        post?: never;
        /**
         * Remove a member, who loses access at once
         * @description Needs the level of `grantline:own`.
         */
        delete: operations["deleteMember"];
        options?: never;
        head?: never;
        /**
         * Change a member’s role
         * @description Needs the level of `grantline:own`.
         */
        patch: operations["updateMember"];
        trace?: never;
    };
    "/v1/memberships/{slug}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Leave a tenant, in whatever role
         * @description Needs a person’s token with `grantline:own`.
         */
        delete: operations["leaveTenant"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List open invitations
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listInvitations"];
        put?: never;
        /**
         * Invite someone by mail; it replaces an earlier invitation to them
         * @description Needs the level of `grantline:own`.
         */
        post: operations["createInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/invitations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Withdraw an invitation
         * @description Needs the level of `grantline:own`.
         */
        delete: operations["deleteInvitation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/applications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List applications
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listApplications"];
        put?: never;
        /**
         * Create an application
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createApplication"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/applications/{clientId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an application
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getApplication"];
        put?: never;
        post?: never;
        /**
         * Delete an application, with its authorizations and tokens
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteApplication"];
        options?: never;
        head?: never;
        /**
         * Change an application
         * @description Needs the level of `grantline:manage`.
         */
        patch: operations["updateApplication"];
        trace?: never;
    };
    "/v1/tenants/{slug}/applications/{clientId}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke all that was issued to an application so far
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["revokeApplication"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/applications/{clientId}/secrets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an application’s secrets, without their values
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listSecrets"];
        put?: never;
        /**
         * Add a secret beside the others
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/applications/{clientId}/secrets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Retire a secret
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteSecret"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/scopes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the tenant’s own scopes
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listScopes"];
        put?: never;
        /**
         * Create a scope
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createScope"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/scopes/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a scope
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getScope"];
        put?: never;
        post?: never;
        /**
         * Delete a scope
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteScope"];
        options?: never;
        head?: never;
        /**
         * Change a scope
         * @description Needs the level of `grantline:manage`.
         */
        patch: operations["updateScope"];
        trace?: never;
    };
    "/v1/tenants/{slug}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the tenant’s own roles
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listRoles"];
        put?: never;
        /**
         * Create a role
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createRole"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/roles/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a role
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getRole"];
        put?: never;
        post?: never;
        /**
         * Delete a role
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteRole"];
        options?: never;
        head?: never;
        /**
         * Change a role
         * @description Needs the level of `grantline:manage`.
         */
        patch: operations["updateRole"];
        trace?: never;
    };
    "/v1/tenants/{slug}/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the tenant’s own providers
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listProviders"];
        put?: never;
        /**
         * Create a provider
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createProvider"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/providers/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a provider
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getProvider"];
        put?: never;
        post?: never;
        /**
         * Delete a provider
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteProvider"];
        options?: never;
        head?: never;
        /**
         * Change a provider
         * @description Needs the level of `grantline:manage`.
         */
        patch: operations["updateProvider"];
        trace?: never;
    };
    "/v1/tenants/{slug}/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List users
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listUsers"];
        put?: never;
        /**
         * Create a user
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a user
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getUser"];
        put?: never;
        post?: never;
        /**
         * Delete a user, with their sessions, authorizations and tokens
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        /**
         * Change a user; disabling or a new password signs them out everywhere
         * @description Needs the level of `grantline:manage`.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export all that is held on a user, without credentials
         * @description Needs the level of `grantline:read`.
         */
        get: operations["exportUser"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke a user’s browser sessions and all tokens issued so far
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["revokeUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/factors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user’s passkeys, authenticator and recovery codes
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listFactors"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/factors/{factorId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a factor; recovery codes go with the last
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteFactor"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a user’s accounts at upstream providers
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listIdentities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/identities/{identityId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Disconnect an upstream account
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteIdentity"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the browsers that a user is signed in to
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/sessions/{sessionId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Sign a browser out, with its tokens that lack `offline_access`
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/send-verification": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a user a link that verifies their address
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["sendVerification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/users/{id}/send-password-reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a user a link that sets a password
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["sendPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/authorizations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List authorizations
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listAuthorizations"];
        put?: never;
        /**
         * Consent for a user; adds to the consent that they have
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createAuthorization"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/authorizations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an authorization
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getAuthorization"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/authorizations/{id}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke an authorization and all below it
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["revokeAuthorization"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tokens, without their values
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listTokens"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/tokens/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a token
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getToken"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/tokens/{id}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke a token; a code or refresh token takes its family along
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["revokeToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List signing keys
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/keys/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Publish new signing keys
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["rotateKeys"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List changes, sign-ins and refused requests
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/stats": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read each day’s sign-ins, tokens and refusals
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getStats"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhooks
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listWebhooks"];
        put?: never;
        /**
         * Create a webhook
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a webhook
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /**
         * Delete a webhook
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /**
         * Change a webhook
         * @description Needs the level of `grantline:manage`.
         */
        patch: operations["updateWebhook"];
        trace?: never;
    };
    "/v1/tenants/{slug}/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give a webhook a new secret
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/webhooks/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a webhook a test event
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["testWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List deliveries of webhooks, logout notices and mail
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/deliveries/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a delivery
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getDelivery"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/deliveries/{id}/redeliver": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["redeliver"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the imports of the last week
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listImports"];
        put?: never;
        /**
         * Import users from a CSV, JSON or JSON Lines file, which is the body
         * @description Needs the level of `grantline:manage`.
         */
        post: operations["createImport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/imports/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an import’s progress
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getImport"];
        put?: never;
        post?: never;
        /**
         * Stop an import and delete its report; its users stay
         * @description Needs the level of `grantline:manage`.
         */
        delete: operations["deleteImport"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/imports/{id}/problems": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an import’s bad rows and warnings, in the file’s order
         * @description Needs the level of `grantline:read`.
         */
        get: operations["listImportProblems"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/exports/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export users, without secrets
         * @description Needs the level of `grantline:read`.
         */
        get: operations["exportUsers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/exports/users-with-secrets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Export users with their password hashes, authenticator seeds and upstream identities
         * @description Needs the level of `grantline:own`.
         */
        post: operations["exportUsersWithSecrets"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/exports/client-secrets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Export the hashes of the applications’ secrets
         * @description Needs the level of `grantline:own`.
         */
        post: operations["exportSecretHashes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read this month’s usage, against the plan
         * @description Needs the level of `grantline:read`.
         */
        get: operations["getUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/billing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the plans and the subscription
         * @description Needs the level of `grantline:own`.
         */
        get: operations["getBilling"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Move the subscription to another plan, or end it with the free one
         * @description Needs the level of `grantline:own`.
         */
        patch: operations["changePlan"];
        trace?: never;
    };
    "/v1/tenants/{slug}/billing/checkout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open Stripe’s page for a first subscription
         * @description Needs the level of `grantline:own`.
         */
        post: operations["startCheckout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tenants/{slug}/billing/portal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open Stripe’s page for invoices and payment methods
         * @description Needs the level of `grantline:own`.
         */
        post: operations["openPortal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** Features */
        Features: {
            publicUrl: string;
            /** @description Whether anyone may sign up a tenant. */
            signup: boolean;
            /** @description Registration, verification, password reset, changes of address and invitations need it. */
            mail: boolean;
            /** @description They need a host name, and HTTPS unless that is localhost. */
            passkeys: boolean;
            billing: boolean;
        };
        /** Problem */
        Problem: {
            /** @description A page that explains the cause and the fix. */
            type: string;
            title: string;
            status: number;
            detail: string;
            /** @description The stable id of the cause. */
            code: string;
            fix: string;
            requestId: string;
            errors?: {
                path: string;
                message: string;
            }[];
        };
        /** SignUp */
        SignUp: {
            tenant: components["schemas"]["NewTenant"];
            owner: {
                /**
                 * Format: email
                 * @description Stored trimmed and in lower case.
                 */
                email: string;
                /**
                 * Format: password
                 * @description Common passwords are refused.
                 */
                password: string;
            };
        };
        /** NewTenant */
        NewTenant: {
            /**
             * Format: slug
             * @description The end of the issuer. It never changes.
             */
            slug: string;
            /** Format: line */
            name: string;
        };
        /** CreatedTenant */
        CreatedTenant: {
            tenant: {
                slug: string;
                name: string;
                issuer: string;
            };
            managementClient: {
                clientId: string;
                /** @description Shown only here. */
                clientSecret: string;
            };
        };
        /** Tenant */
        Tenant: {
            slug: string;
            name: string;
            issuer: string;
            settings: {
                /**
                 * @description `closed` unless set.
                 * @enum {string}
                 */
                registration: "open" | "closed";
                /**
                 * @description `optional` unless set.
                 * @enum {string}
                 */
                secondFactor: "optional" | "required";
                /**
                 * @description ES256 unless set.
                 * @enum {string}
                 */
                accessTokenAlgorithm: "ES256" | "RS256";
                /** @description Days between new signing keys, or 0 for never. 90 unless set. */
                keyRotationDays: number;
                lifetimes: {
                    /** @description Seconds that a code can be redeemed. */
                    authorizationCode?: number;
                    /** @description Seconds in which a device’s user can answer. */
                    deviceCode?: number;
                    /** @description Seconds that an access token lives. */
                    accessToken?: number;
                    /** @description Seconds that an ID token lives. */
                    idToken?: number;
                    /** @description Seconds that each refresh token lives; every refresh starts anew. */
                    refreshToken?: number;
                    /** @description Seconds after the authorization when refreshing ends, however active. */
                    refreshTotal?: number;
                    /** @description Seconds in which a spent refresh token may be repeated. */
                    refreshReuse?: number;
                    /** @description Seconds that a browser stays signed in. */
                    browserSession?: number;
                };
                /** @description For clients that the tenant has not met, such as those of an MCP server. Off unless set. */
                clientRegistration: {
                    /** @description Whether anyone may register a client (RFC 7591). */
                    dynamic?: boolean;
                    /** @description Whether a client id may be the address of its metadata. */
                    metadataDocuments?: boolean;
                    /** @description All that such clients may ask for, beside `openid` and `offline_access`. */
                    scopes?: string[];
                };
            };
            branding: {
                /**
                 * Format: line
                 * @description What users see. The tenant’s name unless set.
                 */
                name?: string;
                /** Format: color */
                color?: string;
                logoUrl?: string;
            };
            /**
             * @description What the caller may do in it, with this token.
             * @enum {string}
             */
            role: "viewer" | "admin" | "owner";
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        /** TenantPatch */
        TenantPatch: {
            /** Format: line */
            name?: string;
            settings?: {
                /**
                 * @description `closed` unless set.
                 * @enum {string|null}
                 */
                registration?: "open" | "closed" | null;
                /**
                 * @description `optional` unless set.
                 * @enum {string|null}
                 */
                secondFactor?: "optional" | "required" | null;
                /**
                 * @description ES256 unless set.
                 * @enum {string|null}
                 */
                accessTokenAlgorithm?: "ES256" | "RS256" | null;
                /** @description Days between new signing keys, or 0 for never. 90 unless set. */
                keyRotationDays?: number | null;
                lifetimes?: {
                    /** @description Seconds that a code can be redeemed. */
                    authorizationCode?: number | null;
                    /** @description Seconds in which a device’s user can answer. */
                    deviceCode?: number | null;
                    /** @description Seconds that an access token lives. */
                    accessToken?: number | null;
                    /** @description Seconds that an ID token lives. */
                    idToken?: number | null;
                    /** @description Seconds that each refresh token lives; every refresh starts anew. */
                    refreshToken?: number | null;
                    /** @description Seconds after the authorization when refreshing ends, however active. */
                    refreshTotal?: number | null;
                    /** @description Seconds in which a spent refresh token may be repeated. */
                    refreshReuse?: number | null;
                    /** @description Seconds that a browser stays signed in. */
                    browserSession?: number | null;
                } | null;
                /** @description For clients that the tenant has not met, such as those of an MCP server. Off unless set. */
                clientRegistration?: {
                    /** @description Whether anyone may register a client (RFC 7591). */
                    dynamic?: boolean | null;
                    /** @description Whether a client id may be the address of its metadata. */
                    metadataDocuments?: boolean | null;
                    /** @description All that such clients may ask for, beside `openid` and `offline_access`. */
                    scopes?: string[] | null;
                } | null;
            } | null;
            branding?: {
                /**
                 * Format: line
                 * @description What users see. The tenant’s name unless set.
                 */
                name?: string | null;
                /** Format: color */
                color?: string | null;
            } | null;
        };
        /** NewLogo */
        NewLogo: {
            /**
             * Format: base64
             * @description A PNG, JPEG or WebP of at most 256 KiB.
             */
            data: string;
        };
        /** Member */
        Member: {
            /** @description The `sub` of their account in the built-in tenant. */
            id: string;
            email: string;
            name?: string;
            /** @enum {string} */
            role: "viewer" | "admin" | "owner";
            /** Format: date-time */
            createdAt: string;
        };
        /** MemberPatch */
        MemberPatch: {
            /** @enum {string} */
            role: "viewer" | "admin" | "owner";
        };
        /** Invitation */
        Invitation: {
            id: string;
            email: string;
            /** @enum {string} */
            role: "viewer" | "admin" | "owner";
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
        };
        /** NewInvitation */
        NewInvitation: {
            /**
             * Format: email
             * @description Stored trimmed and in lower case.
             */
            email: string;
            /** @enum {string} */
            role: "viewer" | "admin" | "owner";
        };
        /** Application */
        Application: {
            clientId: string;
            /** Format: line */
            displayName: string;
            /** @enum {string} */
            clientType: "confidential" | "public";
            permissions: {
                grantTypes: ("authorization_code" | "client_credentials" | "refresh_token" | "urn:ietf:params:oauth:grant-type:device_code" | "urn:ietf:params:oauth:grant-type:token-exchange")[];
                scopes?: string[];
                /** @description Left out, it follows from `grantTypes` and `resources`. */
                endpoints?: ("authorization" | "token" | "introspection" | "revocation" | "end_session" | "device_authorization" | "pushed_authorization")[];
            };
            /** @enum {string} */
            applicationType: "web" | "native";
            /** @enum {string} */
            consentType: "explicit" | "implicit" | "external" | "systematic";
            redirectUris: string[];
            postLogoutRedirectUris: string[];
            allowedOrigins: string[];
            /** @enum {string} */
            accessTokenFormat: "jwt" | "reference";
            /** @enum {string} */
            idTokenAlgorithm: "ES256" | "RS256";
            requirements: {
                /** @description A public application always needs PKCE. */
                pkce?: boolean;
                /** @description Authorization requests must be pushed. */
                par?: boolean;
                /** @description Token requests must have a DPoP proof. */
                dpop?: boolean;
                /** @description DPoP proofs must hold a nonce of ours. */
                dpopNonce?: boolean;
                /** @description It authenticates by its keys alone, and has no secrets. */
                privateKeyJwt?: boolean;
            };
            /** @description Each beats the tenant’s setting. */
            lifetimes: {
                /** @description Seconds that a code can be redeemed. */
                authorizationCode?: number;
                /** @description Seconds in which a device’s user can answer. */
                deviceCode?: number;
                /** @description Seconds that an access token lives. */
                accessToken?: number;
                /** @description Seconds that an ID token lives. */
                idToken?: number;
                /** @description Seconds that each refresh token lives; every refresh starts anew. */
                refreshToken?: number;
                /** @description Seconds after the authorization when refreshing ends, however active. */
                refreshTotal?: number;
                /** @description Seconds in which a spent refresh token may be repeated. */
                refreshReuse?: number;
            };
            resources: string[];
            /** @enum {string} */
            status: "active" | "disabled";
            /** Format: endpoint-url */
            backchannelLogoutUri?: string;
            jwks?: {
                keys: ({
                    kty: string;
                } & {
                    [key: string]: unknown;
                })[];
            };
            /** Format: endpoint-url */
            jwksUri?: string;
            /**
             * @description How it registered itself. Only its `status` can be changed.
             * @enum {string}
             */
            selfRegistered?: "dynamic" | "metadata_document";
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        /** NewApplication */
        NewApplication: {
            /**
             * Format: client-id
             * @description Made for you unless given. It never changes.
             */
            clientId?: string;
            /**
             * Format: client-secret
             * @description Made for you unless given.
             */
            clientSecret?: string;
            /**
             * Format: line
             * @description In place of a secret: its hash from an export, from OpenIddict, or in any form that a password’s can have.
             */
            clientSecretHash?: string;
            /** Format: line */
            displayName: string;
            /** @enum {string} */
            clientType: "confidential" | "public";
            permissions: {
                grantTypes: ("authorization_code" | "client_credentials" | "refresh_token" | "urn:ietf:params:oauth:grant-type:device_code" | "urn:ietf:params:oauth:grant-type:token-exchange")[];
                scopes?: string[];
                /** @description Left out, it follows from `grantTypes` and `resources`. */
                endpoints?: ("authorization" | "token" | "introspection" | "revocation" | "end_session" | "device_authorization" | "pushed_authorization")[];
            };
            /** @enum {string} */
            applicationType?: "web" | "native";
            /** @enum {string} */
            consentType?: "explicit" | "implicit" | "external" | "systematic";
            redirectUris?: string[];
            postLogoutRedirectUris?: string[];
            allowedOrigins?: string[];
            /** @enum {string} */
            accessTokenFormat?: "jwt" | "reference";
            /** @enum {string} */
            idTokenAlgorithm?: "ES256" | "RS256";
            requirements?: {
                /** @description A public application always needs PKCE. */
                pkce?: boolean;
                /** @description Authorization requests must be pushed. */
                par?: boolean;
                /** @description Token requests must have a DPoP proof. */
                dpop?: boolean;
                /** @description DPoP proofs must hold a nonce of ours. */
                dpopNonce?: boolean;
                /** @description It authenticates by its keys alone, and has no secrets. */
                privateKeyJwt?: boolean;
            };
            /** @description Each beats the tenant’s setting. */
            lifetimes?: {
                /** @description Seconds that a code can be redeemed. */
                authorizationCode?: number;
                /** @description Seconds in which a device’s user can answer. */
                deviceCode?: number;
                /** @description Seconds that an access token lives. */
                accessToken?: number;
                /** @description Seconds that an ID token lives. */
                idToken?: number;
                /** @description Seconds that each refresh token lives; every refresh starts anew. */
                refreshToken?: number;
                /** @description Seconds after the authorization when refreshing ends, however active. */
                refreshTotal?: number;
                /** @description Seconds in which a spent refresh token may be repeated. */
                refreshReuse?: number;
            };
            resources?: string[];
            /** @enum {string} */
            status?: "active" | "disabled";
            /** Format: endpoint-url */
            backchannelLogoutUri?: string;
            jwks?: {
                keys: ({
                    kty: string;
                } & {
                    [key: string]: string | boolean | string[];
                })[];
            };
            /** Format: endpoint-url */
            jwksUri?: string;
        };
        /** ApplicationWithSecret */
        ApplicationWithSecret: {
            clientId: string;
            /** Format: line */
            displayName: string;
            /** @enum {string} */
            clientType: "confidential" | "public";
            permissions: {
                grantTypes: ("authorization_code" | "client_credentials" | "refresh_token" | "urn:ietf:params:oauth:grant-type:device_code" | "urn:ietf:params:oauth:grant-type:token-exchange")[];
                scopes?: string[];
                /** @description Left out, it follows from `grantTypes` and `resources`. */
                endpoints?: ("authorization" | "token" | "introspection" | "revocation" | "end_session" | "device_authorization" | "pushed_authorization")[];
            };
            /** @enum {string} */
            applicationType: "web" | "native";
            /** @enum {string} */
            consentType: "explicit" | "implicit" | "external" | "systematic";
            redirectUris: string[];
            postLogoutRedirectUris: string[];
            allowedOrigins: string[];
            /** @enum {string} */
            accessTokenFormat: "jwt" | "reference";
            /** @enum {string} */
            idTokenAlgorithm: "ES256" | "RS256";
            requirements: {
                /** @description A public application always needs PKCE. */
                pkce?: boolean;
                /** @description Authorization requests must be pushed. */
                par?: boolean;
                /** @description Token requests must have a DPoP proof. */
                dpop?: boolean;
                /** @description DPoP proofs must hold a nonce of ours. */
                dpopNonce?: boolean;
                /** @description It authenticates by its keys alone, and has no secrets. */
                privateKeyJwt?: boolean;
            };
            /** @description Each beats the tenant’s setting. */
            lifetimes: {
                /** @description Seconds that a code can be redeemed. */
                authorizationCode?: number;
                /** @description Seconds in which a device’s user can answer. */
                deviceCode?: number;
                /** @description Seconds that an access token lives. */
                accessToken?: number;
                /** @description Seconds that an ID token lives. */
                idToken?: number;
                /** @description Seconds that each refresh token lives; every refresh starts anew. */
                refreshToken?: number;
                /** @description Seconds after the authorization when refreshing ends, however active. */
                refreshTotal?: number;
                /** @description Seconds in which a spent refresh token may be repeated. */
                refreshReuse?: number;
            };
            resources: string[];
            /** @enum {string} */
            status: "active" | "disabled";
            /** Format: endpoint-url */
            backchannelLogoutUri?: string;
            jwks?: {
                keys: ({
                    kty: string;
                } & {
                    [key: string]: unknown;
                })[];
            };
            /** Format: endpoint-url */
            jwksUri?: string;
            /**
             * @description How it registered itself. Only its `status` can be changed.
             * @enum {string}
             */
            selfRegistered?: "dynamic" | "metadata_document";
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description Shown only in this response. */
            clientSecret?: string;
        };
        /** ApplicationPatch */
        ApplicationPatch: {
            /** Format: line */
            displayName?: string;
            /** @enum {string} */
            clientType?: "confidential" | "public";
            permissions?: {
                grantTypes?: ("authorization_code" | "client_credentials" | "refresh_token" | "urn:ietf:params:oauth:grant-type:device_code" | "urn:ietf:params:oauth:grant-type:token-exchange")[];
                scopes?: string[] | null;
                /** @description Left out, it follows from `grantTypes` and `resources`. */
                endpoints?: ("authorization" | "token" | "introspection" | "revocation" | "end_session" | "device_authorization" | "pushed_authorization")[] | null;
            };
            /** @enum {string|null} */
            applicationType?: "web" | "native" | null;
            /** @enum {string|null} */
            consentType?: "explicit" | "implicit" | "external" | "systematic" | null;
            redirectUris?: string[] | null;
            postLogoutRedirectUris?: string[] | null;
            allowedOrigins?: string[] | null;
            /** @enum {string|null} */
            accessTokenFormat?: "jwt" | "reference" | null;
            /** @enum {string|null} */
            idTokenAlgorithm?: "ES256" | "RS256" | null;
            requirements?: {
                /** @description A public application always needs PKCE. */
                pkce?: boolean | null;
                /** @description Authorization requests must be pushed. */
                par?: boolean | null;
                /** @description Token requests must have a DPoP proof. */
                dpop?: boolean | null;
                /** @description DPoP proofs must hold a nonce of ours. */
                dpopNonce?: boolean | null;
                /** @description It authenticates by its keys alone, and has no secrets. */
                privateKeyJwt?: boolean | null;
            } | null;
            /** @description Each beats the tenant’s setting. */
            lifetimes?: {
                /** @description Seconds that a code can be redeemed. */
                authorizationCode?: number | null;
                /** @description Seconds in which a device’s user can answer. */
                deviceCode?: number | null;
                /** @description Seconds that an access token lives. */
                accessToken?: number | null;
                /** @description Seconds that an ID token lives. */
                idToken?: number | null;
                /** @description Seconds that each refresh token lives; every refresh starts anew. */
                refreshToken?: number | null;
                /** @description Seconds after the authorization when refreshing ends, however active. */
                refreshTotal?: number | null;
                /** @description Seconds in which a spent refresh token may be repeated. */
                refreshReuse?: number | null;
            } | null;
            resources?: string[] | null;
            /** @enum {string|null} */
            status?: "active" | "disabled" | null;
            /** Format: endpoint-url */
            backchannelLogoutUri?: string | null;
            jwks?: {
                keys?: ({
                    kty: string;
                } & {
                    [key: string]: string | boolean | string[];
                })[];
            } | null;
            /** Format: endpoint-url */
            jwksUri?: string | null;
        };
        /** Secret */
        Secret: {
            id: string;
            /** @description The first 8 hex digits of the SHA-256 of its `clientSecretHash`, which for a plain secret is `sha256:` and its SHA-256 in base64url. */
            fingerprint: string;
            label?: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt?: string;
        };
        /** NewSecret */
        NewSecret: {
            /**
             * Format: client-secret
             * @description Made for you unless given.
             */
            clientSecret?: string;
            /**
             * Format: line
             * @description In place of a secret: its hash from an export, from OpenIddict, or in any form that a password’s can have.
             */
            clientSecretHash?: string;
            /** Format: line */
            label?: string;
            /** Format: date-time */
            expiresAt?: string;
        };
        /** CreatedSecret */
        CreatedSecret: {
            id: string;
            /** @description The first 8 hex digits of the SHA-256 of its `clientSecretHash`, which for a plain secret is `sha256:` and its SHA-256 in base64url. */
            fingerprint: string;
            label?: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt?: string;
            /** @description Shown only in this response. */
            clientSecret?: string;
        };
        /** Scope */
        Scope: {
            /** Format: scope-name */
            name: string;
            /** Format: line */
            displayName?: string;
            /** Format: text */
            description?: string;
            resources: string[];
            /** @description Granted only to a user with a role that holds it. */
            restricted?: boolean;
            /** @description The users’ `customClaims` that tokens with this scope carry. */
            claims?: string[];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        /** NewScope */
        NewScope: {
            /** Format: scope-name */
            name: string;
            /** Format: line */
            displayName?: string;
            /** Format: text */
            description?: string;
            resources?: string[];
            /** @description Granted only to a user with a role that holds it. */
            restricted?: boolean;
            /** @description The users’ `customClaims` that tokens with this scope carry. */
            claims?: string[];
        };
        /** ScopePatch */
        ScopePatch: {
            /** Format: line */
            displayName?: string | null;
            /** Format: text */
            description?: string | null;
            resources?: string[] | null;
            /** @description Granted only to a user with a role that holds it. */
            restricted?: boolean | null;
            /** @description The users’ `customClaims` that tokens with this scope carry. */
            claims?: string[] | null;
        };
        /** Role */
        Role: {
            /** Format: scope-name */
            name: string;
            /** Format: text */
            description?: string;
            /** @description The restricted scopes among these can be granted to the role’s users. */
            scopes: string[];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        /** NewRole */
        NewRole: {
            /** Format: scope-name */
            name: string;
            /** Format: text */
            description?: string;
            /** @description The restricted scopes among these can be granted to the role’s users. */
            scopes?: string[];
        };
        /** RolePatch */
        RolePatch: {
            /** Format: text */
            description?: string | null;
            /** @description The restricted scopes among these can be granted to the role’s users. */
            scopes?: string[] | null;
        };
        /** Provider */
        Provider: {
            /**
             * Format: slug
             * @description Part of the redirect URI. It never changes.
             */
            name: string;
            /**
             * @description It never changes.
             * @enum {string}
             */
            type: "oidc" | "google" | "microsoft" | "github";
            displayName: string;
            /**
             * Format: endpoint-url
             * @description Required for `oidc`. For `github`, the address of a GitHub Enterprise Server.
             */
            issuer?: string;
            /**
             * Format: directory
             * @description For `microsoft`: a directory’s id, `organizations`, or `common`, the default.
             */
            directory?: string;
            /** Format: client-id */
            clientId: string;
            /** @description Asked for beside those that signing in needs. */
            scopes?: string[];
            /**
             * @description Whether signing in may create an account. Left out, the tenant’s setting decides.
             * @enum {string}
             */
            registration?: "open" | "closed";
            /** @enum {string} */
            status: "active" | "disabled";
            /** @description The first 8 hex digits of the SHA-256 of the client id, a space and the secret. */
            secretFingerprint: string;
            /** @description Register it with the provider. */
            redirectUri: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        /** NewProvider */
        NewProvider: {
            /**
             * Format: slug
             * @description Part of the redirect URI. It never changes.
             */
            name: string;
            /**
             * @description It never changes.
             * @enum {string}
             */
            type: "oidc" | "google" | "microsoft" | "github";
            /** Format: line */
            displayName?: string;
            /**
             * Format: endpoint-url
             * @description Required for `oidc`. For `github`, the address of a GitHub Enterprise Server.
             */
            issuer?: string;
            /**
             * Format: directory
             * @description For `microsoft`: a directory’s id, `organizations`, or `common`, the default.
             */
            directory?: string;
            /** Format: client-id */
            clientId: string;
            /** @description Asked for beside those that signing in needs. */
            scopes?: string[];
            /**
             * @description Whether signing in may create an account. Left out, the tenant’s setting decides.
             * @enum {string}
             */
            registration?: "open" | "closed";
            /** @enum {string} */
            status?: "active" | "disabled";
            /**
             * Format: client-secret
             * @description Stored encrypted, and never shown.
             */
            clientSecret: string;
        };
        /** ProviderPatch */
        ProviderPatch: {
            /** Format: line */
            displayName?: string | null;
            /**
             * Format: endpoint-url
             * @description Required for `oidc`. For `github`, the address of a GitHub Enterprise Server.
             */
            issuer?: string | null;
            /**
             * Format: directory
             * @description For `microsoft`: a directory’s id, `organizations`, or `common`, the default.
             */
            directory?: string | null;
            /** Format: client-id */
            clientId?: string;
            /** @description Asked for beside those that signing in needs. */
            scopes?: string[] | null;
            /**
             * @description Whether signing in may create an account. Left out, the tenant’s setting decides.
             * @enum {string|null}
             */
            registration?: "open" | "closed" | null;
            /** @enum {string|null} */
            status?: "active" | "disabled" | null;
            /**
             * Format: client-secret
             * @description Stored encrypted, and never shown.
             */
            clientSecret?: string;
        };
        /** User */
        User: {
            /** @description The `sub` of the user’s tokens. */
            id: string;
            email: string;
            emailVerified: boolean;
            /** @enum {string} */
            status: "active" | "disabled";
            /** @description Asked for on the account page, and not yet verified. */
            pendingEmail?: string;
            /** @description Set on a registration until it is verified. It cannot sign in, and is deleted after 14 days. */
            awaitsVerification?: boolean;
            hasPassword: boolean;
            roles: string[];
            customClaims?: {
                [key: string]: unknown;
            };
            /** Format: line */
            name?: string;
            /** Format: line */
            givenName?: string;
            /** Format: line */
            familyName?: string;
            /** Format: line */
            middleName?: string;
            /** Format: line */
            nickname?: string;
            /** Format: line */
            preferredUsername?: string;
            /** Format: http-url */
            profile?: string;
            /** Format: http-url */
            picture?: string;
            /** Format: http-url */
            website?: string;
            /** Format: line */
            gender?: string;
            /** Format: birthdate */
            birthdate?: string;
            /** Format: line */
            zoneinfo?: string;
            /** Format: line */
            locale?: string;
            /** Format: line */
            phoneNumber?: string;
            phoneNumberVerified?: boolean;
            address?: {
                /** Format: text */
                formatted?: string;
                /** Format: text */
                streetAddress?: string;
                /** Format: line */
                locality?: string;
                /** Format: line */
                region?: string;
                /** Format: line */
                postalCode?: string;
                /** Format: line */
                country?: string;
            };
            /**
             * Format: date-time
             * @description Absent until they sign in. It changes neither `updatedAt` nor the `ETag`.
             */
            lastSignInAt?: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        /** NewUser */
        NewUser: {
            /**
             * Format: subject
             * @description The `sub`. Made for you unless given. It never changes.
             */
            id?: string;
            /**
             * Format: email
             * @description Stored trimmed and in lower case.
             */
            email: string;
            /**
             * Format: password
             * @description Common passwords are refused.
             */
            password?: string;
            /** @description A change of address resets it, unless it is given too. */
            emailVerified?: boolean;
            /** @enum {string} */
            status?: "active" | "disabled";
            roles?: string[];
            /** @description A token carries those that its scopes list in their `claims`. */
            customClaims?: {
                [key: string]: string | number | boolean | string[];
            };
            /** Format: line */
            name?: string;
            /** Format: line */
            givenName?: string;
            /** Format: line */
            familyName?: string;
            /** Format: line */
            middleName?: string;
            /** Format: line */
            nickname?: string;
            /** Format: line */
            preferredUsername?: string;
            /** Format: http-url */
            profile?: string;
            /** Format: http-url */
            picture?: string;
            /** Format: http-url */
            website?: string;
            /** Format: line */
            gender?: string;
            /** Format: birthdate */
            birthdate?: string;
            /** Format: line */
            zoneinfo?: string;
            /** Format: line */
            locale?: string;
            /** Format: line */
            phoneNumber?: string;
            phoneNumberVerified?: boolean;
            address?: {
                /** Format: text */
                formatted?: string;
                /** Format: text */
                streetAddress?: string;
                /** Format: line */
                locality?: string;
                /** Format: line */
                region?: string;
                /** Format: line */
                postalCode?: string;
                /** Format: line */
                country?: string;
            };
        };
        /** UserPatch */
        UserPatch: {
            /**
             * Format: email
             * @description Stored trimmed and in lower case.
             */
            email?: string;
            /**
             * Format: password
             * @description Common passwords are refused.
             */
            password?: string | null;
            /** @description A change of address resets it, unless it is given too. */
            emailVerified?: boolean | null;
            /** @enum {string|null} */
            status?: "active" | "disabled" | null;
            roles?: string[] | null;
            /** @description A token carries those that its scopes list in their `claims`. */
            customClaims?: {
                [key: string]: string | number | boolean | string[] | null;
            } | null;
            /** Format: line */
            name?: string | null;
            /** Format: line */
            givenName?: string | null;
            /** Format: line */
            familyName?: string | null;
            /** Format: line */
            middleName?: string | null;
            /** Format: line */
            nickname?: string | null;
            /** Format: line */
            preferredUsername?: string | null;
            /** Format: http-url */
            profile?: string | null;
            /** Format: http-url */
            picture?: string | null;
            /** Format: http-url */
            website?: string | null;
            /** Format: line */
            gender?: string | null;
            /** Format: birthdate */
            birthdate?: string | null;
            /** Format: line */
            zoneinfo?: string | null;
            /** Format: line */
            locale?: string | null;
            /** Format: line */
            phoneNumber?: string | null;
            phoneNumberVerified?: boolean | null;
            address?: {
                /** Format: text */
                formatted?: string | null;
                /** Format: text */
                streetAddress?: string | null;
                /** Format: line */
                locality?: string | null;
                /** Format: line */
                region?: string | null;
                /** Format: line */
                postalCode?: string | null;
                /** Format: line */
                country?: string | null;
            } | null;
        };
        /**
         * PersonalData
         * @description Sent as a stream. If it is cut short, so is the connection.
         */
        PersonalData: {
            /** Format: date-time */
            exportedAt: string;
            user: components["schemas"]["User"];
            factors: components["schemas"]["Factor"][];
            identities: components["schemas"]["Identity"][];
            /** @description Empty, except for an account of the console. */
            memberships: {
                tenant: string;
                role: string;
                /** Format: date-time */
                createdAt: string;
            }[];
            /** @description Also those that have ended, until they are pruned. */
            sessions: components["schemas"]["Session"][];
            authorizations: components["schemas"]["Authorization"][];
            tokens: components["schemas"]["Token"][];
            /** @description Without who acted for the tenant, and from where. A refusal has only its `code`. */
            events: components["schemas"]["Event"][];
            /** @description The e-mails to the user, and the webhooks and logout notices about them. */
            deliveries: {
                id: string;
                /** @enum {string} */
                type: "webhook" | "logout" | "mail";
                /** @enum {string} */
                status: "pending" | "succeeded" | "failed";
                eventId?: string;
                /** @enum {string} */
                eventType?: "tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated" | "request.refused";
                /** @description The application that a logout notice is for. */
                clientId?: string;
                /**
                 * @description Which e-mail it is.
                 * @enum {string}
                 */
                template?: "verify-email" | "change-email" | "reset-password" | "already-registered" | "invitation" | "email-changed" | "password-changed" | "sign-in-methods-changed" | "usage-warning" | "payment-failed" | "webhook-disabled";
                /** Format: date-time */
                createdAt: string;
            }[];
        };
        /** Factor */
        Factor: {
            id: string;
            /** @enum {string} */
            type: "totp" | "passkey" | "recovery_codes";
            /** @description The device that a passkey was made on. */
            name?: string;
            /** @description How many recovery codes are unused. */
            remaining?: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            lastUsedAt?: string;
        };
        /** Identity */
        Identity: {
            id: string;
            /** @description The provider’s name. */
            provider: string;
            /** @description The user’s id at the provider. */
            subject: string;
            /** @description Their address there, when it was connected. */
            email?: string;
            /** Format: date-time */
            createdAt: string;
        };
        /** Session */
        Session: {
            id: string;
            /** @description The browser and its system, as the browser named them. */
            device?: string;
            ip?: string;
            /** @description As in the `amr` claim. */
            methods: string[];
            /** Format: date-time */
            authTime: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
        };
        /** Authorization */
        Authorization: {
            id: string;
            /**
             * @description `permanent` is a consent; `ad-hoc` is the token family of one sign-in.
             * @enum {string}
             */
            type: "permanent" | "ad-hoc";
            /**
             * @description `revoked` also when anything above it has ended.
             * @enum {string}
             */
            status: "valid" | "revoked";
            subject: string;
            clientId: string;
            scopes: string[];
            /** @description The permanent authorization above a family. */
            consentId?: string;
            /** @description The browser session that a family began in. */
            sessionId?: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            revokedAt?: string;
        };
        /** Token */
        Token: {
            /** @description The `jti` of a JWT. Never the token’s value. */
            id: string;
            /** @enum {string} */
            type: "authorization_code" | "access_token" | "refresh_token" | "id_token" | "device_code" | "user_code";
            /**
             * @description `revoked` also when anything above it has ended. Expiry does not change it.
             * @enum {string}
             */
            status: "inactive" | "valid" | "redeemed" | "rejected" | "revoked";
            clientId: string;
            /** @description The user’s id, or the client id where there is no user. */
            subject: string;
            /** @description Its family. */
            authorizationId?: string;
            /** @description The code or refresh token that was spent for it, or the token that was exchanged for it. */
            parentId?: string;
            scopes: string[];
            audience?: string[];
            /** @description The thumbprint of the DPoP key that it is bound to. */
            jkt?: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
            /** Format: date-time */
            redeemedAt?: string;
            /** Format: date-time */
            revokedAt?: string;
        };
        /** Event */
        Event: {
            id: string;
            /** @enum {string} */
            type: "tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated" | "request.refused";
            requestId: string;
            subject?: string;
            clientId?: string;
            /** @description Who made the change through the management API. */
            actor?: {
                /** @enum {string} */
                type: "person" | "client";
                id: string;
            };
            ip?: string;
            /** @description For a refusal: `code`, `cause`, `description`, `fix`, and what was received and expected. */
            data: {
                [key: string]: unknown;
            };
            /** @description Only with `names=true`: what the ids in the event and its `data` name, where that is still known. */
            names?: {
                actor?: components["schemas"]["EventName"];
                subject?: components["schemas"]["EventName"];
                clientId?: components["schemas"]["EventName"];
                memberId?: components["schemas"]["EventName"];
                webhookId?: components["schemas"]["EventName"];
            };
            /** Format: date-time */
            createdAt: string;
        };
        /** EventName */
        EventName: {
            name: string;
            deleted?: boolean;
        };
        /** NewAuthorization */
        NewAuthorization: {
            subject: string;
            clientId: string;
            scopes: string[];
        };
        /** Key */
        Key: {
            kid: string;
            /** @enum {string} */
            algorithm: "ES256" | "RS256";
            /**
             * @description `next` is published and does not sign yet; `previous` stays published until its last token expires.
             * @enum {string}
             */
            status: "next" | "current" | "previous" | "retired";
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            activatesAt: string;
            /** Format: date-time */
            publishedUntil?: string;
        };
        /** KeyRotation */
        KeyRotation: {
            /** @description Signs with the new keys at once, and withdraws every earlier key with all that it signed. */
            emergency?: boolean;
            /** @description Seconds between publishing the new keys and signing with them. 600 unless given. */
            activateAfter?: number;
        };
        /** Stats */
        Stats: {
            /** @description Oldest first, and ending with today. */
            days: {
                /** @description A day in UTC, such as 2030-01-31. */
                date: string;
                signIns: number;
                /** @description Access tokens issued. */
                tokens: number;
                refusals: number;
            }[];
        };
        /** Webhook */
        Webhook: {
            id: string;
            /** Format: endpoint-url */
            url: string;
            /** Format: line */
            description?: string;
            /** @description Left out, it gets all but `user.sign_in_failed`. */
            eventTypes?: ("tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated")[];
            /** @enum {string} */
            status: "active" | "disabled";
            /** Format: date-time */
            timingOutSince?: string;
            /**
             * @description Set if Grantline disabled it, after three days of timeouts.
             * @enum {string}
             */
            disabledReason?: "timeouts";
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        /** NewWebhook */
        NewWebhook: {
            /** Format: endpoint-url */
            url: string;
            /** Format: line */
            description?: string;
            /** @description Left out, it gets all but `user.sign_in_failed`. */
            eventTypes?: ("tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated")[];
            /** @enum {string} */
            status?: "active" | "disabled";
        };
        /** WebhookWithSecret */
        WebhookWithSecret: {
            id: string;
            /** Format: endpoint-url */
            url: string;
            /** Format: line */
            description?: string;
            /** @description Left out, it gets all but `user.sign_in_failed`. */
            eventTypes?: ("tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated")[];
            /** @enum {string} */
            status: "active" | "disabled";
            /** Format: date-time */
            timingOutSince?: string;
            /**
             * @description Set if Grantline disabled it, after three days of timeouts.
             * @enum {string}
             */
            disabledReason?: "timeouts";
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description Verifies its messages. Shown only in this response. */
            secret: string;
        };
        /** WebhookPatch */
        WebhookPatch: {
            /** Format: endpoint-url */
            url?: string;
            /** Format: line */
            description?: string | null;
            /** @description Left out, it gets all but `user.sign_in_failed`. */
            eventTypes?: ("tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated")[] | null;
            /** @enum {string|null} */
            status?: "active" | "disabled" | null;
        };
        /** WebhookSecretRotation */
        WebhookSecretRotation: {
            /** @description Seconds for which the old secret signs too. A day unless given. */
            overlap?: number;
        };
        /** Delivery */
        Delivery: {
            id: string;
            /** @enum {string} */
            type: "webhook" | "logout" | "mail";
            /** @enum {string} */
            status: "pending" | "succeeded" | "failed";
            webhookId?: string;
            eventId?: string;
            /** @enum {string} */
            eventType?: "tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated" | "request.refused";
            /** @description A webhook’s body, as it is sent. */
            payload?: string;
            /** @description The application that a logout notice is for. */
            clientId?: string;
            /**
             * @description Which e-mail it is.
             * @enum {string}
             */
            template?: "verify-email" | "change-email" | "reset-password" | "already-registered" | "invitation" | "email-changed" | "password-changed" | "sign-in-methods-changed" | "usage-warning" | "payment-failed" | "webhook-disabled";
            subject?: string;
            sessionId?: string;
            /** @description The last 20, oldest first. */
            attempts: {
                /** Format: date-time */
                at: string;
                durationMs: number;
                responseStatus?: number;
                /** @description Its start. */
                responseBody?: string;
                /** @description Why no response came. */
                error?: string;
            }[];
            /** Format: date-time */
            nextAttemptAt?: string;
            /** Format: date-time */
            createdAt: string;
        };
        /** Import */
        Import: {
            id: string;
            /**
             * @description `done` whatever came of each row; `failed` if the file could not be read to its end.
             * @enum {string}
             */
            status: "uploading" | "queued" | "running" | "done" | "failed";
            dryRun: boolean;
            sendEvents?: boolean;
            bytes: number;
            /** @description From 0 to 1. */
            progress: number;
            counts: {
                /** @description In a dry run, those who would be. */
                created: number;
                /** @description Users who were there already, and were left as they are. */
                existing: number;
                failed: number;
                /** @description Users who came without something that their row had. */
                warnings: number;
            };
            /** @description What the file was read as. */
            encoding?: string;
            /** @description Columns and fields that were not carried over. */
            ignoredFields: string[];
            /** @description Why it failed. The rows before that point stand. */
            error?: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt?: string;
        };
        /** ImportProblem */
        ImportProblem: {
            line: number;
            /**
             * @description With a warning, the user was imported all the same.
             * @enum {string}
             */
            severity: "error" | "warning";
            cause: string;
        };
        /** UserExport */
        UserExport: {
            /**
             * @description JSON Lines unless given.
             * @enum {string}
             */
            format?: "jsonl" | "csv";
        };
        /** SecretHashes */
        SecretHashes: {
            applications: {
                clientId: string;
                secrets: {
                    clientSecretHash: string;
                    label?: string;
                    /** Format: date-time */
                    expiresAt?: string;
                }[];
            }[];
        };
        /**
         * Usage
         * @description Of this calendar month, in UTC.
         */
        Usage: {
            /** Format: date-time */
            periodStart: string;
            /** Format: date-time */
            periodEnd: string;
            /** Format: date-time */
            asOf: string;
            plan?: {
                /** Format: slug */
                id: string;
                /** Format: line */
                name: string;
            };
            activeUsers: components["schemas"]["Gauge"];
            machineTokens: components["schemas"]["Gauge"];
            applications: components["schemas"]["Gauge"];
        };
        /** Gauge */
        Gauge: {
            used: number;
            /** @description The plan’s limit. Absent, like the rest, where billing is off. */
            included?: number;
            /**
             * @description `warning` from 80%, `exceeded` from 100%.
             * @enum {string}
             */
            state?: "ok" | "warning" | "exceeded";
            /**
             * @description Whether more is billed, or creating more is refused.
             * @enum {string}
             */
            beyond?: "billed" | "refused";
        };
        /** Billing */
        Billing: {
            enabled: boolean;
            /** @description The plan whose limits apply now. */
            plan?: string;
            plans: components["schemas"]["Plan"][];
            subscription?: {
                plan: string;
                /** @description As Stripe names it, such as `active`, `past_due` or `unpaid`. */
                status: string;
                /** Format: date-time */
                periodEnd: string;
                /** Format: date-time */
                cancelsAt?: string;
                /** Format: date-time */
                graceEndsAt?: string;
            };
            /** @description Whether the tenant is a customer at Stripe, with invoices to see. */
            hasPortal: boolean;
        };
        /** Plan */
        Plan: {
            /** Format: slug */
            id: string;
            /** Format: line */
            name: string;
            limits: {
                /** @description Users who get an access token in a month. */
                activeUsers: number;
                /** @description Access tokens by `client_credentials` in a month, those for the management API aside. */
                machineTokens: number;
                /** @description At any time. */
                applications: number;
                /** @description For each kind of request. */
                requestsPerMinute: number;
                /** @description How long audit events are kept. */
                eventRetentionDays: number;
            };
            /** @description In the currency’s smallest unit, such as cents. The free plan has none. */
            price?: {
                /** Format: currency */
                currency: string;
                monthly: number;
                /** @description For each one past the limit, which then refuses nothing. */
                activeUsers?: number;
                /** @description For each one past the limit, which then refuses nothing. */
                machineTokens?: number;
            };
        };
        /** PlanChoice */
        PlanChoice: {
            plan: string;
        };
        /** StripePage */
        StripePage: {
            /** @description Send the owner’s browser there. */
            url: string;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getFeatures: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Features"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    signUp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignUp"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedTenant"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listTenants: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Tenant"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createTenant: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewTenant"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedTenant"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getTenant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tenant"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteTenant: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateTenant: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TenantPatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tenant"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    setLogo: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewLogo"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tenant"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteLogo: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listMembers: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Member"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MemberPatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    leaveTenant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listInvitations: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Invitation"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewInvitation"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invitation"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listApplications: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `no` lists the tenant’s own. */
                selfRegistered?: "dynamic" | "metadata_document" | "no";
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Application"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createApplication: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewApplication"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApplicationWithSecret"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getApplication: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                clientId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Application"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                clientId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateApplication: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                clientId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ApplicationPatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApplicationWithSecret"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeApplication: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                clientId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Application"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSecrets: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
                clientId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Secret"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                clientId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSecret"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedSecret"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                clientId: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listScopes: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Scope"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createScope: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewScope"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Scope"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getScope: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Scope"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteScope: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateScope: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ScopePatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Scope"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listRoles: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Role"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRole"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateRole: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RolePatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listProviders: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Provider"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createProvider: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewProvider"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Provider"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getProvider: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Provider"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteProvider: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateProvider: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProviderPatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Provider"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                email?: string;
                role?: string;
                /** @description An id, or the beginnings of words of a name, an address or its domain. */
                search?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["User"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewUser"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteUser: {
        parameters: {
            query?: {
                /** @description Also clears the user’s e-mail addresses, network addresses and browsers from events and deliveries. It works for a user who is deleted already, too. */
                erase?: boolean;
            };
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserPatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Sent as a stream. If it is cut short, so is the connection. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PersonalData"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listFactors: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Factor"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteFactor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
                factorId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listIdentities: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Identity"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteIdentity: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
                identityId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listSessions: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Session"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
                sessionId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    sendVerification: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Queued. `/deliveries` shows what came of it. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    sendPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Queued. `/deliveries` shows what came of it. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listAuthorizations: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                subject?: string;
                clientId?: string;
                consentId?: string;
                type?: "permanent" | "ad-hoc";
                status?: "valid" | "revoked";
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Authorization"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createAuthorization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewAuthorization"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Authorization"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getAuthorization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Authorization"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeAuthorization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Authorization"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listTokens: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                subject?: string;
                clientId?: string;
                authorizationId?: string;
                type?: "authorization_code" | "access_token" | "refresh_token" | "id_token" | "device_code" | "user_code";
                status?: "inactive" | "valid" | "redeemed" | "rejected" | "revoked";
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Token"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Token"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    revokeToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Token"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listKeys: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Key"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rotateKeys: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["KeyRotation"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Key"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listEvents: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                requestId?: string;
                type?: "tenant.created" | "tenant.updated" | "application.created" | "application.updated" | "application.deleted" | "application.revoked" | "application.secret_added" | "application.secret_retired" | "scope.created" | "scope.updated" | "scope.deleted" | "role.created" | "role.updated" | "role.deleted" | "provider.created" | "provider.updated" | "provider.deleted" | "user.created" | "user.updated" | "user.deleted" | "user.erased" | "user.exported" | "user.revoked" | "user.signed_in" | "user.sign_in_failed" | "user.signed_out" | "user.email_verified" | "user.email_changed" | "user.password_changed" | "user.factor_added" | "user.factor_removed" | "user.identity_connected" | "user.identity_disconnected" | "user.link_requested" | "member.added" | "member.updated" | "member.removed" | "invitation.created" | "invitation.deleted" | "authorization.granted" | "authorization.revoked" | "token.revoked" | "key.rotated" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.tested" | "webhook.disabled" | "delivery.redelivered" | "import.created" | "import.finished" | "import.deleted" | "secrets.exported" | "usage.warning" | "billing.opened" | "subscription.updated" | "request.refused";
                subject?: string;
                clientId?: string;
                /** @description Adds `names` to each event. */
                names?: boolean;
                /** @description Only events at or after this time. */
                since?: string;
                /** @description Only events before this time. */
                until?: string;
                /** @description `newest` unless given. With `oldest`, every page that has events has a `nextCursor`, and following it misses none, even one that is written late. */
                order?: "newest" | "oldest";
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Event"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getStats: {
        parameters: {
            query?: {
                /** @description 30 unless given. */
                days?: number;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Stats"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listWebhooks: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Webhook"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhook"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecret"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    updateWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description An `ETag`. If the resource has changed since, the answer is 412. */
                "if-match"?: string;
            };
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookPatch"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WebhookSecretRotation"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecret"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    testWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Delivery"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listDeliveries: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                type?: "webhook" | "logout" | "mail";
                webhookId?: string;
                clientId?: string;
                status?: "pending" | "succeeded" | "failed";
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Delivery"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getDelivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Delivery"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    redeliver: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Delivery"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listImports: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Import"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    createImport: {
        parameters: {
            query?: {
                /** @description Reports all that would happen, and creates nobody. */
                dryRun?: boolean;
                /** @description Records `user.created` for each new user, which webhooks then get. */
                sendEvents?: boolean;
                /** @description Such as `iso-8859-2`. Found from the content unless given. */
                encoding?: string;
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Default Response */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getImport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    deleteImport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deleted. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    listImportProblems: {
        parameters: {
            query?: {
                /** @description 50 unless given. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                slug: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["ImportProblem"][];
                        /** @description Absent on the last page. */
                        nextCursor?: string;
                    };
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportUsers: {
        parameters: {
            query?: {
                /** @description JSON Lines unless given. */
                format?: "jsonl" | "csv";
            };
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file, as a stream. If it is cut short, so is the connection. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                    "text/csv": string;
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportUsersWithSecrets: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserExport"];
            };
        };
        responses: {
            /** @description The file, as a stream. If it is cut short, so is the connection. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                    "text/csv": string;
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    exportSecretHashes: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SecretHashes"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getUsage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Of this calendar month, in UTC. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Usage"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    getBilling: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Billing"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    changePlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanChoice"];
            };
        };
        responses: {
            /** @description Default Response */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Billing"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    startCheckout: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PlanChoice"];
            };
        };
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StripePage"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    openPortal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Default Response */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StripePage"];
                };
            };
            /** @description A refusal. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
