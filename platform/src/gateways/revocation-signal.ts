import { randomUUID } from 'node:crypto'
import type { Redis } from 'ioredis'

const PING_MS = 5000

type Listener = (tenantId: string) => void

/** Tells every instance that a tenant has a new revocation. Only a hint: whoever listens also polls MongoDB. */
export class RevocationSignal {
  readonly #redis: Redis
  readonly #channel: string
  readonly #sender = randomUUID()
  readonly #listeners: Listener[] = []
  #subscriber?: Redis
  #pings?: NodeJS.Timeout

  constructor(redis: Redis, prefix: string) {
    this.#redis = redis
    this.#channel = `${prefix}:revocations`
  }

  send(tenantId: string): void {
    this.#hear(tenantId)
    this.#redis.publish(this.#channel, `${tenantId} ${this.#sender}`).catch(() => undefined)
  }

  listen(listener: Listener): void {
    this.#listeners.push(listener)
    if (this.#subscriber) return
    const subscriber = this.#redis.duplicate({ lazyConnect: false, autoResubscribe: false })
    subscriber.on('error', () => undefined)
    subscriber.on('ready', () => subscriber.subscribe(this.#channel).catch(() => undefined))
    subscriber.on('message', (_channel: string, message: string) => {
      const [tenantId = '', sender] = message.split(' ')
      if (sender !== this.#sender) this.#hear(tenantId)
    })
    this.#subscriber = subscriber
    // A connection that only listens would never notice that it has gone silent.
    this.#pings = setInterval(() => subscriber.ping().catch(() => undefined), PING_MS).unref()
  }

  close(): void {
    clearInterval(this.#pings)
    this.#subscriber?.disconnect()
  }

  #hear(tenantId: string): void {
    for (const listener of this.#listeners) listener(tenantId)
  }
}
