import mongoose, { type Connection } from 'mongoose'
import { StartupError } from '../../lib/startup-error.ts'
import { BoundedConnection } from './bounded-connection.ts'

// The waits that the driver can bound by itself.
const DEFAULTS = {
  w: 'majority',
  // For that majority, while the primary stands and its secondaries do not follow.
  wtimeoutMS: 5000,
  // For a primary.
  serverSelectionTimeoutMS: 3000,
  // For a place in the pool, so that what was given up does not queue there, to be sent long afterwards.
  waitQueueTimeoutMS: 10_000,
  // A member that is silent for these two together has hung, and the driver fails what was waiting on it.
  heartbeatFrequencyMS: 1000,
  connectTimeoutMS: 4000,
}

/** The operator's address has the last word, except that status must be read from the primary, as it is now. */
function optionsFor(uri: string): mongoose.ConnectOptions {
  const unset = Object.entries(DEFAULTS).filter(([name]) => !new RegExp(`[?&]${name}=`, 'i').test(uri))
  return {
    ...Object.fromEntries(unset),
    ...(!/^[^:]+:\/\/[^/]+\/[^?]/.test(uri) && { dbName: 'grantline' }),
    readPreference: 'primary',
    // A new primary's `majority` view can lack writes that the old one acknowledged (SERVER-53813).
    readConcernLevel: 'local',
    bufferCommands: false,
    autoIndex: false,
    autoCreate: false,
    ...{ connectionType: BoundedConnection },
  }
}

export async function openConnection(uri: string): Promise<Connection> {
  const connection = mongoose.createConnection()
  try {
    return await connection.openUri(uri, optionsFor(uri))
  } catch (error) {
    await connection.destroy().catch(() => undefined)
    const cause = error instanceof Error ? error.message.replace(/\/\/[^@/\s]*@/g, '//') : error
    throw new StartupError(`Cannot connect to MongoDB at MONGODB_URI: ${cause}`)
  }
}
