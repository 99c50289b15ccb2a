// The layers of platform/src, top first. A file may import from its own row and from those below.
const LAYERS = [['http'], ['protocol'], ['services'], ['data', 'gateways'], ['contracts', 'lib']]

// The folders of platform/src/services, top first. A file may import from its own folder and from the rows
// below, so no two folders can come to depend on each other.
const SUBJECTS = [
  ['upkeep', 'cascades'],
  ['installation', 'imports', 'sign-in'],
  ['accounts'],
  ['members'],
  ['applications', 'users'],
  ['access', 'billing'],
  ['deliveries'],
  ['tenants'],
  ['keys', 'entities'],
  ['events', 'revocation'],
  ['usage', 'guards'],
  ['rows', 'across-tenants'],
]

// Code for one tenant gets that tenant's store and no more. These are all the files that reach further.
const ACROSS_TENANTS = {
  // Every tenant's rows, and the sweeps.
  installation: ['services/(across-tenants|installation|upkeep)/', 'services/keys/master-key.ts'],
  // Opening a tenant by its slug, a member or a customer.
  directory: [
    'http/(oauth/tenant|plugins/unserved-requests|management/tenants).ts',
    'protocol/management-access.ts',
    'services/(installation|members|upkeep)/',
    'services/(billing/stripe-events|deliveries/mail-messages|users/by-email).ts',
  ],
}

// Libraries that one layer alone may import, so that the others cannot come to depend on them.
const OWNED_LIBRARIES = {
  http: ['fastify', 'fastify-plugin', '@fastify/[^/]+'],
  data: ['mongoose', 'mongodb'],
  gateways: ['bullmq', 'ioredis', 'stripe'],
}

const TESTS = '\\.test\\.tsx?$'
const ENTRY_POINTS = '^platform/src/[^/]+$'
const inLayers = (names) => `^platform/src/(${names.join('|')})/`

const downwardOnly = LAYERS.map((row, index) => ({
  name: `${row.join('-and-')}-downward-only`,
  from: { path: inLayers(row), pathNot: TESTS },
  to: { path: '^platform/', pathNot: inLayers(LAYERS.slice(index).flat()) },
}))

const SERVICES = '^platform/src/services/'
const CONTEXT = `${SERVICES}context\\.ts$`
const inSubjects = (names) => `${SERVICES}(${names.join('|')})/`

const subjectsDownwardOnly = SUBJECTS.flatMap((row, index) =>
  row.map((subject) => ({
    name: `${subject}-downward-only`,
    from: { path: inSubjects([subject]), pathNot: TESTS },
    to: { path: SERVICES, pathNot: [CONTEXT, inSubjects([subject, ...SUBJECTS.slice(index + 1).flat()])] },
  })),
)

const acrossTenants = Object.entries(ACROSS_TENANTS).map(([file, users]) => ({
  name: `${file}-is-for-the-listed`,
  from: { path: '^platform/src/', pathNot: [ENTRY_POINTS, ...users.map((user) => `^platform/src/${user}`)] },
  to: { path: `${SERVICES}across-tenants/${file}\\.ts$` },
}))

const ownedLibraries = Object.entries(OWNED_LIBRARIES).map(([layer, libraries]) => ({
  name: `library-belongs-to-${layer}`,
  from: { path: '^platform/src/', pathNot: [inLayers([layer]), TESTS] },
  to: { path: `node_modules/(${libraries.join('|')})/` },
}))

const rules = [
  ...downwardOnly,
  ...subjectsDownwardOnly,
  ...acrossTenants,
  {
    name: 'store-is-for-the-installation',
    from: {
      path: '^platform/src/',
      pathNot: [ENTRY_POINTS, inLayers(['data']), inSubjects(['across-tenants', 'upkeep'])],
    },
    to: { path: '^platform/src/data/(store|sweeps)\\.ts$' },
  },
  ...ownedLibraries,
  {
    name: 'every-service-has-a-subject',
    from: {},
    to: { path: SERVICES, pathNot: [CONTEXT, inSubjects(SUBJECTS.flat())] },
  },
  { name: 'context-imports-no-service', from: { path: CONTEXT }, to: { path: SERVICES } },
  // Elsewhere types may run in a circle.
  { name: 'no-cycle-among-services', from: { path: SERVICES }, to: { circular: true } },
  {
    name: 'every-folder-is-a-layer',
    from: { path: '^platform/src/' },
    to: { path: '^platform/src/', pathNot: [inLayers(LAYERS.flat()), ENTRY_POINTS] },
  },
  {
    name: 'platform-imports-neither-workers-nor-infra',
    from: { path: '^platform/' },
    to: { path: '^(workers|infra)/' },
  },
  {
    name: 'workers-import-only-lower-layers',
    from: { path: '^workers/', pathNot: TESTS },
    to: { path: ['^infra/', inLayers(['http', 'protocol'])] },
  },
  {
    name: 'sdks-stand-alone',
    from: { path: '^sdk-[^/]+/' },
    to: { path: '^(platform|workers|infra)/' },
  },
  {
    name: 'console-uses-only-the-public-api',
    from: { path: '^platform/console/' },
    to: { path: '^platform/src/' },
  },
  {
    name: 'no-runtime-cycle',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'type-import'] } },
  },
  // An import that does not resolve would slip past every rule above.
  { name: 'every-import-resolves', from: {}, to: { couldNotResolve: true } },
]

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    // The command's entry only points at build output, which need not exist yet.
    exclude: { path: ['^[^/]+/(console/)?dist/', '^infra/bin/', '^packed/', '^\\.\\w'] },
    // Imports of types count too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['grantline-source', 'node', 'import', 'require', 'default', 'types'],
    },
  },
}
