import { expect, test } from 'vitest'
import { managementClientOf } from '../../sdk-node/generator/client.ts'
import { placeOf } from '../../sdk-node/generator/names.ts'

const TENANT = '/v1/tenants/{slug}'

const ref = (title) => ({ $ref: `#/components/schemas/${title}` })
const json = (schema) => ({ content: { 'application/json': { schema } } })
const IF_MATCH = { name: 'if-match', in: 'header' }
const CURSOR = { name: 'cursor', in: 'query' }
const PAGE = { properties: { data: { items: ref('Team') }, nextCursor: {} } }

const operation = (operationId, more = {}) => ({
  operationId,
  summary: `The summary of ${operationId}`,
  responses: { 200: json(ref('Team')) },
  ...more,
})

const clientOf = (paths) =>
  managementClientOf({
    paths: Object.fromEntries(Object.entries(paths).map(([path, item]) => [TENANT + path, item])),
    components: { schemas: { NewTeam: { required: ['name'] }, TeamPatch: {}, Pause: {} } },
  })

test.each([
  ['GET', '/teams', 'listTeams', 'teams.list'],
  ['POST', '/teams/{id}/api-keys', 'createTeamApiKey', 'teams.apiKeys.create'],
  ['POST', '/teams/{id}/api-keys/{keyId}/revoke', 'revokeApiKey', 'teams.apiKeys.revoke'],
  ['PUT', '/teams/{id}/members/{userId}', 'setTeamMember', 'teams.members.set'],
  ['POST', '/policies/{id}/try-out', 'tryOutPolicy', 'policies.tryOut'],
  ['POST', '/suspend', 'suspendTenant', 'tenant.suspend'],
])('%s %s with the id %s is %s', (method, path, operationId, name) => {
  expect(placeOf({ method, path: TENANT + path, operationId }).join('.')).toBe(name)
})

test('a new resource gets paging, versions and its summaries from the document alone', () => {
  const client = clientOf({
    '/teams': {
      get: operation('listTeams', { parameters: [CURSOR], responses: { 200: json(PAGE) } }),
      post: operation('createTeam', { requestBody: json(ref('NewTeam')) }),
    },
    '/teams/{id}': {
      patch: operation('updateTeam', { parameters: [IF_MATCH], requestBody: json(ref('TeamPatch')) }),
      delete: operation('deleteTeam', { parameters: [IF_MATCH], responses: { 204: {} } }),
    },
    '/teams/{id}/pause': {
      post: operation('pauseTeam', {
        parameters: [{ name: 'dryRun', in: 'query' }],
        requestBody: json(ref('Pause')),
      }),
    },
  })
  expect(client.match(/\w+: .*(?= =>$)/gm)).toEqual([
    "list: (query?: Query<'listTeams'>, options?: CallOptions): Listing<Schemas['Team']>",
    "create: async (body: Schemas['NewTeam'], options?: CallOptions): Promise<Tagged<Schemas['Team']>>",
    "update: async (id: string, patch: Schemas['TeamPatch'], options?: ChangeOptions): Promise<Tagged<Schemas['Team']>>",
    'delete: async (id: string, options?: ChangeOptions): Promise<void>',
    "pause: async (id: string, body: Schemas['Pause'] = {}, query?: Query<'pauseTeam'>, options?: CallOptions): Promise<Schemas['Team']>",
  ])
  expect(client).toContain('* The summary of pauseTeam.')
})

test.each([
  [
    'the name teams.delete, which is taken',
    { '/teams': { delete: operation('deleteTeams') }, '/teams/{id}': { delete: operation('deleteTeam') } },
  ],
  [
    'the name teams.sync, which is taken',
    { '/teams/sync': { post: operation('syncTeams'), get: operation('getTeamSync') } },
  ],
  [
    'takes a header other than If-Match',
    { '/teams': { post: operation('createTeam', { parameters: [{ name: 'prefer', in: 'header' }] }) } },
  ],
  [
    'takes neither JSON nor a file',
    { '/teams': { post: operation('createTeam', { requestBody: { content: { 'text/xml': {} } } }) } },
  ],
])('no operation is left out in silence: %s', (message, paths) => {
  expect(() => clientOf(paths)).toThrow(message)
})
