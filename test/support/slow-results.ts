import crypto from 'node:crypto'
import { createRequire, syncBuiltinESMExports } from 'node:module'
import { promisify } from 'node:util'

// Argon2 and RSA key pairs are slow on purpose, and most files ask for the same ones. So each process keeps
// its results for its later files. Every one is real and of full strength.

const made = new Map()
const handedOut = new Map()

/** For work with a random result. No file is given the same result twice. */
function oncePerFile(work) {
  return (...args) => {
    const key = JSON.stringify([work.name, args])
    const turn = handedOut.get(key) ?? 0
    handedOut.set(key, turn + 1)
    return remembered(`${key} ${turn}`, () => work(...args))
  }
}

function remembered(key, work) {
  if (!made.has(key)) made.set(key, work())
  return made.get(key)
}

/** How many hashes and key pairs this file has asked for. */
export const countHandedOut = () => [...handedOut.values()].reduce((sum, count) => sum + count, 0)

export const forgetWhatWasHandedOut = () => handedOut.clear()

// This has to happen before the platform imports either module.
const argon2 = createRequire(import.meta.url)('@node-rs/argon2')
const { hash, verify } = argon2
argon2.hash = oncePerFile(hash)
argon2.verify = (...args) => remembered(JSON.stringify(args), () => verify(...args))

const { generateKeyPair } = crypto
const newPair = promisify(generateKeyPair)
const keptPair = oncePerFile(newPair)
crypto.generateKeyPair = Object.assign((...args) => generateKeyPair(...args), {
  [promisify.custom]: (type, options) => (type === 'rsa' ? keptPair : newPair)(type, options),
})
syncBuiltinESMExports()
