import Type, { type Static } from 'typebox'
import { Choice, Closed, Formatted, Optional, Time } from './shapes.ts'

export const IMPORT_STATUSES = ['uploading', 'queued', 'running', 'done', 'failed'] as const

export const ImportQuery = Closed({
  dryRun: Optional(Type.Boolean({ description: 'Reports all that would happen, and creates nobody.' })),
  sendEvents: Optional(
    Type.Boolean({ description: 'Records `user.created` for each new user, which webhooks then get.' }),
  ),
  encoding: Optional(
    Formatted('encoding', 40, { description: 'Such as `iso-8859-2`. Found from the content unless given.' }),
  ),
})
export type ImportQuery = Static<typeof ImportQuery>

const ImportCounts = Type.Object({
  created: Type.Integer({ description: 'In a dry run, those who would be.' }),
  existing: Type.Integer({ description: 'Users who were there already, and were left as they are.' }),
  failed: Type.Integer(),
  warnings: Type.Integer({ description: 'Users who came without something that their row had.' }),
})
export type ImportCounts = Static<typeof ImportCounts>

export const Import = Type.Object(
  {
    id: Type.String(),
    status: Choice(IMPORT_STATUSES, {
      description: '`done` whatever came of each row; `failed` if the file could not be read to its end.',
    }),
    dryRun: Type.Boolean(),
    sendEvents: Optional(Type.Boolean()),
    bytes: Type.Integer(),
    progress: Type.Number({ description: 'From 0 to 1.' }),
    counts: ImportCounts,
    encoding: Optional(Type.String({ description: 'What the file was read as.' })),
    ignoredFields: Type.Array(Type.String(), {
      description: 'Columns and fields that were not carried over.',
    }),
    error: Optional(Type.String({ description: 'Why it failed. The rows before that point stand.' })),
    createdAt: Time,
    finishedAt: Optional(Time),
  },
  { title: 'Import' },
)

export const ImportProblem = Type.Object(
  {
    line: Type.Integer(),
    severity: Choice(['error', 'warning'], {
      description: 'With a warning, the user was imported all the same.',
    }),
    cause: Type.String(),
  },
  { title: 'ImportProblem' },
)
export type ImportProblem = Static<typeof ImportProblem>

export const UserExport = Closed(
  { format: Optional(Choice(['jsonl', 'csv'], { description: 'JSON Lines unless given.' })) },
  { title: 'UserExport' },
)
export type UserExport = Static<typeof UserExport>

export const SecretHashes = Type.Object(
  {
    applications: Type.Array(
      Type.Object({
        clientId: Type.String(),
        secrets: Type.Array(
          Type.Object({
            clientSecretHash: Type.String(),
            label: Optional(Type.String()),
            expiresAt: Optional(Time),
          }),
        ),
      }),
    ),
  },
  { title: 'SecretHashes' },
)
