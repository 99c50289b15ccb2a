import type { Schemas } from '@grantline/node'
import { LEVELS, MANAGEMENT_SCOPES } from '@grantline/platform/contracts/levels'
import { LaunchError } from '../launch-error.ts'
import type { Terminal } from '../terminal.ts'
import { directRequest, jsonOf } from './direct-request.ts'
import { ApiRefusal, patiently } from './refusals.ts'
import type { Target } from './target.ts'

/**
 * The command's token, which only reads until it is raised to a higher level. The SDK's token source keeps to
 * one scope, and to the addresses in the discovery document, while a command may reach the server at another.
 */
export class AccessToken {
  readonly #endpoint: string
  readonly #target: Target
  readonly #terminal: Terminal
  #level: number = LEVELS.read
  #held?: { value: string; renewAt: number }

  constructor(endpoint: string, target: Target, terminal: Terminal) {
    this.#endpoint = endpoint
    this.#target = target
    this.#terminal = terminal
  }

  async raiseTo(level: number): Promise<void> {
    if (level > this.#level) [this.#level, this.#held] = [level, undefined]
    await this.get()
  }

  /** For one that the server has refused, though the credentials may still be good. */
  forget(): void {
    this.#held = undefined
  }

  async get(): Promise<string> {
    if (this.#held && Date.now() < this.#held.renewAt) return this.#held.value
    const scopes = MANAGEMENT_SCOPES.slice(this.#level - 1)
    // A client may have been given a higher level's scope alone.
    for (const scope of scopes) {
      const granted = await this.#askFor(scope)
      if (!granted) continue
      this.#held = { value: granted.access_token, renewAt: Date.now() + (granted.expires_in * 1000) / 2 }
      return granted.access_token
    }
    throw new LaunchError(
      `This needs ${scopes[0]}, which the client ${this.#target.clientId} does not have in its permissions.scopes.`,
    )
  }

  async #askFor(scope: string): Promise<Schemas['TokenResponse'] | undefined> {
    const { issuer, clientId: client_id, clientSecret: client_secret } = this.#target
    const body = new URLSearchParams({ grant_type: 'client_credentials', scope, client_id, client_secret })
    try {
      return await jsonOf(
        await patiently(this.#terminal, () => directRequest(this.#endpoint, { method: 'POST', body })),
      )
    } catch (error) {
      if (!(error instanceof ApiRefusal)) throw error
      if (error.code === 'invalid_scope') return undefined
      throw new LaunchError(`${issuer} gave the management client no token: ${error.message}`, {
        cause: error,
      })
    }
  }
}
