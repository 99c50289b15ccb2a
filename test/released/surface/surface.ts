/**
 * What programs can rely on, in one notation for routes, types and commands.
 *
 * A type is a list of alternatives. Each is a word (`string`, `Date`), a value in JSON (`"active"`, `true`), or
 * `#12` for an entry in the table of shapes. A shape maps the names of its parts to types. A name that ends in `?`
 * is optional, and one such as `(0)` is an argument: its values flow the other way.
 */
export class Surface {
  /** Types, by what they are called in a report. */
  items = new Map()
  shapes = new Map()
  #ids = new Map()
  #known = new Map()
  #count = 0

  static from(entries) {
    const surface = new Surface()
    for (const [name, value] of entries)
      (name.startsWith('#') ? surface.shapes : surface.items).set(name, value)
    return surface
  }

  entries() {
    return [...this.items, ...this.shapes]
  }

  add(name, type = []) {
    this.items.set(name, type)
  }

  /** The type of one shape. Equal shapes share an entry. */
  shape(parts, id) {
    const text = JSON.stringify(parts)
    id ??= this.#ids.get(text) ?? `#${++this.#count}`
    this.#ids.set(text, id)
    this.shapes.set(id, parts)
    return [id]
  }

  /** As `shape`, for a `source` that may be met again, even among its own parts. */
  shapeOf(source, readParts) {
    const known = this.#known.get(source)
    if (known) {
      known.id ??= `#${++this.#count}`
      return [known.id]
    }
    const reading = {}
    this.#known.set(source, reading)
    const parts = readParts()
    ;[reading.id] = this.shape(parts, reading.id)
    return [reading.id]
  }
}

export const partName = (name, isRequired) => (isRequired ? name : `${name}?`)
