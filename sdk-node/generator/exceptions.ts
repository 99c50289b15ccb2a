interface Exception {
  /** Its place in the client, where a release gave it another than the rule does. */
  name?: string
  /** Its answer has an `ETag`, although it neither creates, reads nor changes its resource. */
  tagged?: true
  /** It is in `src/management/hand-written.ts` under its operation id. This is added to its TSDoc. */
  handWritten?: string
  /** It is not a method, since it needs no client. */
  standsAlone?: true
}

/** The operations that the rules do not cover, by their ids. */
export const EXCEPTIONS: Record<string, Exception> = {
  signUp: { standsAlone: true },
  deleteTenant: { handWritten: 'Pass the tenant’s own slug as confirmation. It cannot be undone.' },
  // By the rule, its query would take the place that a release gave its options.
  deleteUser: {
    handWritten: 'With `erase`, their addresses and browsers are cleared from events and deliveries too.',
  },
  exportUser: { name: 'users.export' },
  setLogo: {
    name: 'tenant.setLogo',
    handWritten: 'Pass the bytes of a PNG, JPEG or WebP of at most 256 KiB.',
  },
  deleteLogo: { name: 'tenant.deleteLogo' },
  leaveTenant: { name: 'tenant.leave' },
  listImportProblems: { name: 'imports.problems' },
  exportUsers: { name: 'exports.users' },
  exportSecretHashes: { name: 'exports.clientSecrets' },
  rotateWebhookSecret: { tagged: true },
}
