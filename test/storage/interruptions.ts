import { vi } from 'vitest'
import { Collection, MongoNetworkError } from './driver.ts'

const WRITES = [
  'insertOne',
  'insertMany',
  'findOneAndUpdate',
  'updateOne',
  'updateMany',
  'deleteOne',
  'deleteMany',
]

/** Passes each write of the driver through `intercept(number, write, collection)`, and answers how to count them. */
export function interceptWrites(intercept) {
  const driver = Collection.prototype
  let count = 0
  for (const name of WRITES) {
    const original = driver[name]
    vi.spyOn(driver, name).mockImplementation(function (...args) {
      return intercept(++count, () => original.apply(this, args), this.collectionName)
    })
  }
  return () => count
}

export const lost = () => Promise.reject(new MongoNetworkError('connection closed'))
