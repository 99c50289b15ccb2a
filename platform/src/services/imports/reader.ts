import type { Stopping } from '../../contracts/jobs.ts'
import type { Import } from '../../data/imports.ts'
import { type OpenedFile, openRecords } from '../../lib/records/read.ts'
import type { FileRecord } from '../../lib/records/record.ts'
import { FileError } from '../../lib/text-files.ts'
import type { TenantContext } from '../context.ts'
import type { NumberedRecord } from './batches.ts'
import { USER_FILES } from './fields.ts'
import { stagedFile } from './staging.ts'

const BATCH = 500
/** A batch of large records ends sooner, so that it fits in memory. */
const CHUNKS_PER_BATCH = 16

/** An import's file, which can be read only forwards from its start, and so stays open between batches. */
export class ImportReader {
  /** How much of the file has been opened, from 0 to 1. */
  progress = 0
  #file!: OpenedFile
  #records!: AsyncIterator<FileRecord>
  #batch: NumberedRecord[] = []
  #number = 0
  #chunks = 0
  #end?: { error?: string }

  /** Throws a `FileError` if not even its start can be read. */
  static async open(context: TenantContext, job: Import): Promise<ImportReader> {
    const reader = new ImportReader()
    const source = () =>
      stagedFile(context, job, (share) => {
        reader.progress = share
        if (reader.#batch.length > 0) reader.#chunks++
      })
    reader.#file = await openRecords(source, { ...USER_FILES, encoding: job.encoding })
    reader.#records = reader.#file.records[Symbol.asyncIterator]()
    return reader
  }

  get file(): Pick<OpenedFile, 'format' | 'encoding'> {
    return this.#file
  }

  /** The records that follow those which the job has dealt with, here or in another process. */
  async batchFor({ records: done }: Import, stopping?: Stopping): Promise<NumberedRecord[]> {
    this.#batch = this.#batch.filter(({ number }) => number > done)
    if (this.#batch.length > 0) return this.#batch
    this.#chunks = 0
    const hasRoom = () => this.#batch.length < BATCH && this.#chunks < CHUNKS_PER_BATCH
    while (!this.#end && hasRoom() && !stopping?.aborted) {
      const record = await this.#next()
      if (record && ++this.#number > done) this.#batch.push({ ...record, number: this.#number })
    }
    return this.#batch
  }

  /** How the file ended, once the job has dealt with all that could be read of it. */
  endFor({ records: done }: Import): { error?: string } | undefined {
    return done >= this.#number ? this.#end : undefined
  }

  async #next(): Promise<FileRecord | undefined> {
    try {
      const { done, value } = await this.#records.next()
      if (!done) return value
      this.#end = {}
    } catch (error) {
      if (!(error instanceof FileError)) throw error
      this.#end = { error: error.message }
    }
    return undefined
  }
}
