import { createRequire } from 'node:module'

/** The copy of the MongoDB driver that the platform uses, which need not be the tests' own. */
export const { Collection, MongoNetworkError } = createRequire(new URL('../../platform/', import.meta.url))(
  'mongoose',
).mongo
