import { BUILT_IN_SLUG } from './contracts/addresses.ts'
import { Store } from './data/store.ts'
import { systemClock } from './lib/clock.ts'
import { StartupError } from './lib/startup-error.ts'
import { type MasterKeys, rotateMasterKey } from './services/keys/master-key.ts'

/** Opening the platform would set up an empty database, and then report it as rotated. This migrates nothing. */
export async function rotateMasterKeyAt(mongodbUri: string, masterKeys: MasterKeys): Promise<boolean> {
  const store = await Store.connect(mongodbUri)
  try {
    await store.checkVersion()
    if (!(await store.tenants.bySlug(BUILT_IN_SLUG)))
      throw new StartupError('The database at MONGODB_URI holds no Grantline, so there is no key to rotate.')
    return await rotateMasterKey({ store, clock: systemClock }, masterKeys)
  } finally {
    await store.close()
  }
}
