import type { IMPORT_STATUSES, ImportCounts, ImportProblem } from '../contracts/imports.ts'
import type { Sequel } from './core/notes.ts'
import { SLOW } from './core/operations.ts'
import { DEFAULT_PAGE_SIZE, decodeCursor, type Page, type PageRequest, pageOf } from './core/paging.ts'
import { Repository } from './core/repository.ts'
import {
  contractValue,
  requiredDate,
  requiredNumber,
  requiredString,
  type TableDefinition,
  type TenantRow,
} from './core/table.ts'

/** One file of users, from its upload to its report. */
export interface Import extends TenantRow {
  status: (typeof IMPORT_STATUSES)[number]
  dryRun: boolean
  sendEvents?: boolean
  bytes: number
  chunks: number
  /** How many of the file's records are dealt with. A job that takes over goes on from there. */
  records: number
  progress: number
  counts: ImportCounts
  encoding?: string
  ignoredFields: string[]
  error?: string
  /** Set until it has finished and its file is removed. */
  dueAt?: Date
  finishedAt?: Date
  expiresAt: Date
}

export const IMPORTS: TableDefinition<Import> = {
  collection: 'imports',
  hasOutbox: true,
  fields: {
    status: requiredString,
    dryRun: { type: Boolean, required: true },
    sendEvents: Boolean,
    bytes: requiredNumber,
    chunks: requiredNumber,
    records: requiredNumber,
    progress: requiredNumber,
    counts: contractValue,
    encoding: String,
    ignoredFields: [String],
    error: String,
    dueAt: Date,
    finishedAt: Date,
    expiresAt: requiredDate,
  },
}

export class Imports extends Repository<Import> {
  nextDue(now: Date): Promise<Import | undefined> {
    return this.findOne({ dueAt: { $lte: now } }, { dueAt: 1 })
  }

  /** Answers nothing if another job has gone further meanwhile, or the import was deleted. */
  advance(
    { id, records, status }: Import,
    change: Partial<Import>,
    sequel?: Sequel,
  ): Promise<Import | undefined> {
    return this.assign({ id, records, status }, change, undefined, sequel)
  }
}

/** A piece of an import's file, encrypted. */
export interface ImportChunk extends TenantRow {
  importId: string
  sealed: string
  expiresAt: Date
}

export const IMPORT_CHUNKS: TableDefinition<ImportChunk> = {
  collection: 'importChunks',
  fields: { importId: requiredString, sealed: requiredString, expiresAt: requiredDate },
}

export class ImportChunks extends Repository<ImportChunk> {
  async removeOf(importId: string): Promise<void> {
    await this.removeAll({ importId }, SLOW)
  }
}

export interface ProblemRow extends TenantRow, ImportProblem {
  importId: string
  /** The record's place in the file. Several can share a line. */
  record: number
  expiresAt: Date
}

export const IMPORT_PROBLEMS: TableDefinition<ProblemRow> = {
  collection: 'importProblems',
  fields: {
    importId: requiredString,
    record: requiredNumber,
    line: requiredNumber,
    severity: requiredString,
    cause: requiredString,
    expiresAt: requiredDate,
  },
}

export class ImportProblems extends Repository<ProblemRow> {
  /** In the file's order. A cursor holds a record's place where others hold a time. */
  async inOrder(
    importId: string,
    { limit = DEFAULT_PAGE_SIZE, cursor }: PageRequest,
  ): Promise<Page<ImportProblem>> {
    const after = cursor ? decodeCursor(cursor).createdAt.getTime() : -1
    const rows = await this.find({ importId, record: { $gt: after } }, limit + 1, { record: 1 })
    return pageOf(
      rows.map((row) => ({ ...row, createdAt: new Date(row.record) })),
      limit,
    )
  }

  async removeOf(importId: string): Promise<void> {
    await this.removeAll({ importId }, SLOW)
  }
}
