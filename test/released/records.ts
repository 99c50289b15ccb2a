import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { BSON } from 'mongodb'

const RECORDS = fileURLToPath(new URL('records', import.meta.url))

export const releases = () => readdirSync(RECORDS)

/** A record is a list of `[name, value]`, one a line, in Extended JSON. */
export function readRecord(release, record) {
  const lines = readFileSync(join(RECORDS, release, `${record}.jsonl`), 'utf8')
  return lines
    .trimEnd()
    .split('\n')
    .map((line) => BSON.EJSON.parse(line))
}

export function writeRecord(release, record, entries) {
  mkdirSync(join(RECORDS, release), { recursive: true })
  // Through JSON, an `undefined` would come back as `null`.
  const lines = entries.map((entry) => `${BSON.EJSON.stringify(entry, { ignoreUndefined: true })}\n`)
  writeFileSync(join(RECORDS, release, `${record}.jsonl`), lines.join(''))
}
