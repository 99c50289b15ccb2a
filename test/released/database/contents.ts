const namesIn = async (db) => (await db.listCollections().toArray()).map(({ name }) => name).sort()

/** `[collection, index]` for each index but those on `_id`. */
export async function indexesOf(db) {
  const entries = []
  for (const name of await namesIn(db)) {
    const indexes = (await db.collection(name).indexes()).filter((index) => index.name !== '_id_')
    indexes.sort((one, other) => (one.name < other.name ? -1 : 1))
    entries.push(...indexes.map(({ v, ...index }) => [name, index]))
  }
  return entries
}

/** `[collection, row]` for each row. */
export async function rowsOf(db) {
  const entries = []
  for (const name of await namesIn(db))
    entries.push(...(await db.collection(name).find().sort('_id').toArray()).map((row) => [name, row]))
  return entries
}

export async function restore(db, { indexes, rows }) {
  const belongingTo = (collection, entries) =>
    entries.flatMap(([name, one]) => (name === collection ? one : []))
  for (const name of new Set(indexes.map(([collection]) => collection)))
    await db.collection(name).createIndexes(belongingTo(name, indexes))
  for (const name of new Set(rows.map(([collection]) => collection)))
    await db.collection(name).insertMany(belongingTo(name, rows))
}
