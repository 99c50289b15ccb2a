import { Invitation, Member, MemberPatch, NewInvitation } from '../../contracts/members.ts'
import { ListQuery, PageOf } from '../../contracts/shapes.ts'
import { pageInMemory } from '../../data/core/paging.ts'
import { enterTenant } from '../../protocol/management-access.ts'
import { invite, withdrawInvitation } from '../../services/members/invitations.ts'
import { getMember, listMembers, removeMember, setMemberRole } from '../../services/members/members.ts'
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

const operation = operationsOf('Members')
const MEMBERS = `${TENANT}/members`
const INVITATIONS = `${TENANT}/invitations`
const params = Params('id')
const listed = { params: Params(), querystring: ListQuery({}) }

export async function memberRoutes(api: Api): Promise<void> {
  api.get(
    MEMBERS,
    operation('read', 'listMembers', 'List the people who manage the tenant', {
      ...listed,
      response: { 200: PageOf(Member) },
    }),
    async (request) => pageInMemory(await listMembers(managed(request)), request.query),
  )

  api.get(
    `${MEMBERS}/:id`,
    operation('read', 'getMember', 'Read a member', { params, response: { 200: Member } }),
    async (request, reply) => {
      const member = await getMember(managed(request), request.params.id)
      tagged(reply, managed(request).tenant)
      return member
    },
  )

  api.patch(
    `${MEMBERS}/:id`,
    operation('own', 'updateMember', 'Change a member’s role', {
      params,
      headers: IfMatch,
      body: MemberPatch,
      response: { 200: Member },
    }),
    async (request, reply) => {
      const { params, body } = request
      const { tenant, member } = await setMemberRole(
        managed(request),
        params.id,
        body.role,
        preconditionOf(request),
      )
      tagged(reply, tenant)
      return member
    },
  )

  api.delete(
    `${MEMBERS}/:id`,
    operation('own', 'deleteMember', 'Remove a member, who loses access at once', {
      params,
      headers: IfMatch,
      response: Deleted,
    }),
    async (request, reply) => {
      await removeMember(managed(request), request.params.id, preconditionOf(request))
      return reply.code(204).send(null)
    },
  )

  api.delete(
    '/memberships/:slug',
    operation('person', 'leaveTenant', 'Leave a tenant, in whatever role', {
      params: Params(),
      response: Deleted,
    }),
    async (request, reply) => {
      const caller = callerOf(request)
      await removeMember(await enterTenant(caller, request.params.slug), caller.actor.id)
      return reply.code(204).send(null)
    },
  )

  api.get(
    INVITATIONS,
    operation('read', 'listInvitations', 'List open invitations', {
      ...listed,
      response: { 200: PageOf(Invitation) },
    }),
    (request) => {
      const context = managed(request)
      return context.store.invitations.page({ expiresAt: { $gt: context.now() } }, request.query)
    },
  )

  api.post(
    INVITATIONS,
    operation(
      'own',
      'createInvitation',
      'Invite someone by mail; it replaces an earlier invitation to them',
      {
        params: Params(),
        body: NewInvitation,
        response: { 201: Invitation },
      },
    ),
    async (request, reply) => reply.code(201).send(await invite(managed(request), request.body)),
  )

  api.delete(
    `${INVITATIONS}/:id`,
    operation('own', 'deleteInvitation', 'Withdraw an invitation', { params, response: Deleted }),
    async (request, reply) => {
      await withdrawInvitation(managed(request), request.params.id)
      return reply.code(204).send(null)
    },
  )
}
