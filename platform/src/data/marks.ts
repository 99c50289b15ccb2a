import { addSeconds } from '../lib/clock.ts'
import { Repository } from './core/repository.ts'
import { requiredDate, type TableDefinition, type TenantRow } from './core/table.ts'

/** That something has happened which is to be acted on only once. Its id says what. */
export interface Mark extends TenantRow {
  holder?: string
  expiresAt: Date
}

export const MARKS: TableDefinition<Mark> = {
  collection: 'marks',
  fields: { holder: String, expiresAt: requiredDate },
}

export class Marks extends Repository<Mark> {
  /** Of any number of callers, on any instances, one is answered `true`. */
  set(id: string, now: Date, keepSeconds: number): Promise<boolean> {
    return this.append({ id, createdAt: now, expiresAt: addSeconds(now, keepSeconds) })
  }

  /** Answers whoever was first to claim it. */
  async claim(id: string, holder: string, now: Date, keepSeconds: number): Promise<string | undefined> {
    const isFirst = await this.append({ id, holder, createdAt: now, expiresAt: addSeconds(now, keepSeconds) })
    return isFirst ? holder : (await this.get(id))?.holder
  }
}
