import { hkdfSync, randomBytes } from 'node:crypto'
import { BUILT_IN_SLUG } from '../../contracts/addresses.ts'
import { Cipher } from '../../lib/cipher.ts'
import { StartupError } from '../../lib/startup-error.ts'
import type { Installation } from '../across-tenants/installation.ts'

// Secrets are sealed under data keys, and only those under the master key. So a rotation rewrites one
// row, and has no list of sealed fields from which one could be missing.

export interface MasterKeys {
  masterKey: Buffer
  previousMasterKey?: Buffer
}

type Database = Pick<Installation, 'store' | 'clock'>

const BINDING = 'data keys'
const KEY_BYTES = 32

/** The first seals. The others open what was sealed before a rotation. */
type Keys = [Buffer, ...Buffer[]]

function seal(keys: Keys, masterKey: Buffer): string {
  return new Cipher(masterKey).seal(Buffer.concat(keys), BINDING)
}

function keyFor(sealed: string, { masterKey, previousMasterKey }: MasterKeys): Buffer {
  const key = [masterKey, previousMasterKey].find((one) => one && new Cipher(one).canOpen(sealed))
  if (key) return key
  const neither = previousMasterKey ? ', and neither is GRANTLINE_PREVIOUS_MASTER_KEY' : ''
  throw new StartupError(
    `GRANTLINE_MASTER_KEY is not the key that this database was encrypted with${neither}.`,
  )
}

/**
 * The data key that a rotation adds. It is derived, so that a process which was started with both master
 * keys has it before any other seals with it. Nobody can work it out without the new master key.
 */
function successorOf([current]: Keys, masterKey: Buffer): Buffer {
  return Buffer.from(hkdfSync('sha256', masterKey, current, 'grantline data key', KEY_BYTES))
}

/** Makes the data keys where there are none. Any number of processes may do so at once. */
async function readSealed({ store, clock }: Database, masterKeys: MasterKeys): Promise<string> {
  for (;;) {
    // Data keys are made before the built-in tenant. Where it is there without them, a master key sealed it.
    const proof = (await store.tenants.bySlug(BUILT_IN_SLUG))?.refreshSecret
    const sealed = await store.dataKeys.read()
    if (sealed) return sealed
    const inUse = proof ? keyFor(proof, masterKeys) : undefined
    await store.dataKeys.create(
      seal([inUse ?? randomBytes(KEY_BYTES)], inUse ?? masterKeys.masterKey),
      clock.now(),
    )
  }
}

/** `rotated` is what a rotation would make of the keys, while one is due. */
async function readKeys(database: Database, masterKeys: MasterKeys) {
  const sealed = await readSealed(database, masterKeys)
  const opener = keyFor(sealed, masterKeys)
  const bytes = new Cipher(opener).open(sealed, BINDING)
  const keys = Array.from({ length: bytes.length / KEY_BYTES }, (_, index) =>
    bytes.subarray(index * KEY_BYTES, (index + 1) * KEY_BYTES),
  ) as Keys
  const { masterKey } = masterKeys
  const rotated: Keys | undefined = opener === masterKey ? undefined : [successorOf(keys, masterKey), ...keys]
  return { sealed, keys, rotated }
}

/** Refuses the wrong master key. */
export async function openCipher(database: Database, masterKeys: MasterKeys) {
  const { keys, rotated = [] } = await readKeys(database, masterKeys)
  return { cipher: new Cipher(...keys, ...rotated), rotationIsDue: rotated.length > 0 }
}

/** Moves the database from the previous master key to the current one. Answers whether that was still to do. */
export async function rotateMasterKey(database: Database, masterKeys: MasterKeys): Promise<boolean> {
  for (;;) {
    const { sealed, rotated } = await readKeys(database, masterKeys)
    if (!rotated) return false
    const resealed = seal(rotated, masterKeys.masterKey)
    if (await database.store.dataKeys.replace(sealed, resealed, database.clock.now())) return true
  }
}
