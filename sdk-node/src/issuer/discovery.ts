import { failure, quote } from '../errors.ts'
import { exchange, isTransient, objectIn } from '../exchange.ts'
import type { Schemas } from '../wire.ts'
import { refusalOf } from './refusal.ts'

type Metadata = Schemas['Discovery']
type Endpoint = 'jwks_uri' | 'token_endpoint' | 'introspection_endpoint' | 'revocation_feed_endpoint'

/** An issuer's endpoints, read once. A failure is not kept, so the next use asks again. */
export class Discovery {
  readonly issuer: string
  readonly timeoutMs: number
  /** Ends what is under way when the owner closes. */
  readonly signal?: AbortSignal
  #metadata?: Promise<Partial<Metadata>>

  constructor(issuer: string, timeoutMs: number, signal?: AbortSignal) {
    this.issuer = issuer
    this.timeoutMs = timeoutMs
    this.signal = signal
  }

  async endpoint(name: Endpoint): Promise<string> {
    this.#metadata ??= this.#read()
    const reading = this.#metadata
    try {
      const url = (await reading)[name]
      if (typeof url === 'string' && URL.canParse(url)) return url
      throw failure('issuer_wrong', `${this.issuer} has no ${name}. Check that it is a Grantline issuer.`)
    } catch (error) {
      if (this.#metadata === reading) this.#metadata = undefined
      throw error
    }
  }

  async #read(): Promise<Partial<Metadata>> {
    const url = `${this.issuer}/.well-known/openid-configuration`
    const answer = await exchange(url, { signal: this.signal }, this.timeoutMs)
    if (isTransient(answer.status)) throw refusalOf(answer)
    const metadata = objectIn<Metadata>(answer.text)
    if (answer.status !== 200 || !metadata.issuer) {
      const { detail, error_description } = objectIn<Schemas['Problem'] & Schemas['OAuthError']>(answer.text)
      const reason = detail ?? error_description
      throw failure(
        'issuer_wrong',
        `${url} answered ${answer.status} and no discovery document. ${reason ? `${reason} ` : ''}Check issuer: it is Grantline's public address, then /t/, then the tenant's slug.`,
      )
    }
    // RFC 8414 §3.3
    if (metadata.issuer !== this.issuer) {
      throw failure(
        'issuer_wrong',
        `issuer is ${quote(this.issuer)}, but the server there calls itself ${quote(metadata.issuer)}. Set issuer to that, or correct the server's PUBLIC_URL.`,
      )
    }
    return metadata
  }
}
