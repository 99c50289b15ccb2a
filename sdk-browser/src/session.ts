import { memoryCell, sharedCell } from './cell.ts'
import { inBrowser } from './environment.ts'
import type { ClientOptions } from './options.ts'
import type { User } from './user.ts'

export interface AccessToken {
  value: string
  subject: string
  /** By this device's clock, which is only ever compared with itself. */
  requestedAt: number
  lifetimeMs: number
}

export interface Session {
  user: User
  idToken?: string
  refreshToken?: string
  /** By resource. The token that was not narrowed is under the empty string. */
  accessTokens: Record<string, AccessToken>
  /** Tokens of earlier sign-ins that this one took the place of, kept for sign-out to revoke. */
  replaced: string[]
}

export type SessionStore = ReturnType<typeof createSessionStore>

/** The tokens that take all of a session with them when revoked, the newest first. */
export function revocableTokens(session?: Session): string[] {
  const own = session?.refreshToken ?? session?.accessTokens['']?.value
  return session && own ? [own, ...session.replaced] : []
}

/** Keeps the session, and tells this tab's listeners and the other tabs when it changes. */
export function createSessionStore(
  name: string,
  storage: ClientOptions['storage'],
  onSignOutElsewhere: () => void,
) {
  const cell = storage === 'memory' ? memoryCell<Session>() : sharedCell<Session>(name)
  const checks = new Set<() => void>()
  let channel: BroadcastChannel | undefined

  function checkAll() {
    for (const check of checks) check()
  }

  // Not opened at once, so that creating a client has no effects.
  function connect(): BroadcastChannel {
    if (!channel) {
      channel = new BroadcastChannel(name)
      channel.onmessage = ({ data }) => (data && storage === 'memory' ? onSignOutElsewhere() : checkAll())
      // A page in the back-forward cache hears no messages.
      addEventListener('pageshow', checkAll)
    }
    return channel
  }

  const getUser = async () => (inBrowser() && (await cell.read())?.user) || null

  return {
    read: cell.read,
    getUser,

    async swap(change: (session?: Session) => Session | undefined, isSignOut = false) {
      const before = await cell.swap(change)
      connect().postMessage(isSignOut)
      checkAll()
      return before
    },

    onChange(listener: (user: User | null) => void): () => void {
      let last: string | undefined
      const check = () =>
        getUser().then(
          (user) => {
            const before = last
            last = JSON.stringify(user)
            if (before && before !== last && checks.has(check)) listener(user)
          },
          // Whichever call needs the storage reports its failure.
          () => {},
        )
      if (inBrowser()) {
        connect()
        checks.add(check)
        check()
      }
      return () => void checks.delete(check)
    },
  }
}
