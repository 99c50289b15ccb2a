import { randomUUID } from 'node:crypto'

/** Stores copies of a real token's row, each with an id of its own, far faster than the endpoint could issue them. */
export async function copyToken(db, token, count, change = (_index) => ({})) {
  for (let done = 0; done < count; done += 10_000) {
    const copies = Array.from({ length: Math.min(10_000, count - done) }, (_, index) => ({
      ...token,
      _id: `${token.tenantId}:tok_${randomUUID().replaceAll('-', '')}`,
      createdAt: new Date(token.createdAt.getTime() - Math.floor((count - done - index) / 3)),
      ...change(done + index),
    }))
    await db.collection('tokens').insertMany(copies, { ordered: false })
  }
}
