import type { FastifyRequest } from 'fastify'
import { issuerOf } from '../../contracts/addresses.ts'
import { Refusal } from '../../contracts/errors/refusal.ts'
import { roleOfLevel } from '../../contracts/levels.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import { CreatedTenant, NewLogo, NewTenant, SignUp, Tenant, TenantPatch } from '../../contracts/tenants.ts'
import { pageInMemory } from '../../data/core/paging.ts'
import type { Tenant as TenantRow } from '../../data/tenants.ts'
import { levelIn } from '../../protocol/management-access.ts'
import { tenantsOfMember } from '../../services/across-tenants/directory.ts'
import { addTenant, signUp } from '../../services/installation/tenant-sign-up.ts'
import { brandOf, replaceLogo, setLogo } from '../../services/tenants/branding.ts'
import { deleteTenant, settingsOf, updateTenant } from '../../services/tenants/tenants.ts'
import { traceOf } from '../request-state.ts'
import { callerOf, managed } from './access.ts'
import {
  type Api,
  Deleted,
  IfMatch,
  operationsOf,
  Params,
  preconditionOf,
  TENANT,
  tagged,
} from './operation.ts'

const operation = operationsOf('Tenants')
const params = Params()

export async function tenantRoutes(api: Api): Promise<void> {
  const { platform } = api
  const present = (request: FastifyRequest, tenant: TenantRow) => ({
    ...tenant,
    issuer: issuerOf(platform.settings.publicUrl, tenant.slug),
    settings: settingsOf(tenant),
    branding: { ...tenant.branding, logoUrl: brandOf({ platform, tenant }).logoUrl },
    role: roleOfLevel(levelIn(tenant, callerOf(request))),
  })
  const onRequest = async (request: FastifyRequest) => {
    if (platform.settings.signup === 'closed') throw new Refusal('signup_closed')
    await api.rateLimits.byAddress(request, 'signUps')
  }

  api.post(
    '/signup',
    {
      ...operation('public', 'signUp', 'Sign up: a tenant, its owner’s account and a management client', {
        body: SignUp,
        response: { 201: CreatedTenant },
      }),
      onRequest,
    },
    async (request, reply) => reply.code(201).send(await signUp(platform, request.body, traceOf(request))),
  )

  api.post(
    '/tenants',
    {
      ...operation('person', 'createTenant', 'Add a tenant to the caller’s account', {
        body: NewTenant,
        response: { 201: CreatedTenant },
      }),
      onRequest,
    },
    async (request, reply) => {
      const { userId = '', actor } = callerOf(request)
      return reply
        .code(201)
        .send(await addTenant(platform, request.body, userId, { ...traceOf(request), actor }))
    },
  )

  api.get(
    '/tenants',
    operation('caller', 'listTenants', 'List the caller’s tenants', {
      querystring: ListQuery({}),
      response: { 200: PageOf(Tenant) },
    }),
    async (request) => {
      const { userId, home } = callerOf(request)
      if (!userId) return pageInMemory([present(request, home.tenant)], request.query)
      const page = await tenantsOfMember(home, userId, request.query)
      return { ...page, data: page.data.map(({ tenant }) => present(request, tenant)) }
    },
  )

  api.get(
    TENANT,
    operation('read', 'getTenant', 'Read a tenant', { params, response: { 200: Tenant } }),
    async (request, reply) => present(request, tagged(reply, managed(request).tenant)),
  )

  api.patch(
    TENANT,
    operation('manage', 'updateTenant', 'Change a tenant', {
      params,
      headers: IfMatch,
      body: TenantPatch,
      response: { 200: Tenant },
    }),
    async (request, reply) =>
      present(
        request,
        tagged(reply, await updateTenant(managed(request), request.body, preconditionOf(request))),
      ),
  )

  api.delete(
    TENANT,
    operation('own', 'deleteTenant', 'Delete a tenant with all that it holds', {
      params,
      headers: IfMatch,
      response: Deleted,
    }),
    async (request, reply) => {
      await deleteTenant(managed(request), preconditionOf(request))
      return reply.code(204).send(null)
    },
  )

  api.put(
    `${TENANT}/logo`,
    operation('manage', 'setLogo', 'Set the logo of the hosted pages and of mail', {
      params,
      body: NewLogo,
      response: { 200: Tenant },
    }),
    async (request, reply) =>
      present(request, tagged(reply, await setLogo(managed(request), request.body.data))),
  )

  api.delete(
    `${TENANT}/logo`,
    operation('manage', 'deleteLogo', 'Remove the logo', { params, response: Deleted }),
    async (request, reply) => {
      await replaceLogo(managed(request), undefined)
      return reply.code(204).send(null)
    },
  )
}
