import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto'

const TAG_BYTES = 16

/**
 * Encrypts stored secrets under the master key with AES-256-GCM, as `v1.{key id}.{iv}.{ciphertext and tag}`.
 * `binding` names the row that holds the value, so that a copy in another row does not open.
 */
export class Cipher {
  readonly #key: Buffer
  readonly #keyId: string

  constructor(masterKey: Buffer) {
    const derive = (purpose: string, bytes: number) =>
      Buffer.from(hkdfSync('sha256', masterKey, '', `grantline ${purpose}`, bytes))
    this.#key = derive('encryption', 32)
    this.#keyId = derive('key id', 6).toString('base64url')
  }

  seal(plain: Buffer, binding: string): string {
    const iv = randomBytes(12)
    const cipher = createCipheriv('aes-256-gcm', this.#key, iv).setAAD(Buffer.from(binding))
    const body = Buffer.concat([cipher.update(plain), cipher.final(), cipher.getAuthTag()])
    return ['v1', this.#keyId, iv.toString('base64url'), body.toString('base64url')].join('.')
  }

  canOpen(sealed: string): boolean {
    return sealed.startsWith(`v1.${this.#keyId}.`)
  }

  open(sealed: string, binding: string): Buffer {
    if (!this.canOpen(sealed)) throw new Error('The value was encrypted under another master key')
    const [, , iv = '', encoded = ''] = sealed.split('.')
    const body = Buffer.from(encoded, 'base64url')
    const decipher = createDecipheriv('aes-256-gcm', this.#key, Buffer.from(iv, 'base64url'), {
      authTagLength: TAG_BYTES,
    })
    decipher.setAAD(Buffer.from(binding)).setAuthTag(body.subarray(-TAG_BYTES))
    return Buffer.concat([decipher.update(body.subarray(0, -TAG_BYTES)), decipher.final()])
  }
}
