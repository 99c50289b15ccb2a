// Values flow `in` from a program or `out` to it. Of a type that is only exported, neither is known.
const OTHER_WAY = { in: 'out', out: 'in', either: 'either' }

const isShape = (alternative) => alternative.startsWith('#')

function kindOf(alternative) {
  if (isShape(alternative)) return 'object'
  if (alternative.startsWith('"')) return 'string'
  if (/^(-?\d|integer$)/.test(alternative)) return 'number'
  return /^(true|false)$/.test(alternative) ? 'boolean' : alternative
}

const partsOf = (shape) =>
  new Map(
    Object.entries(shape).map(([name, type]) => [
      name.replace(/\?$/, ''),
      { type, isOptional: name.endsWith('?') },
    ]),
  )

/** Each way in which `today` would break a program written against `released`. Both are a `Surface`. */
export function breaksOf(released, today) {
  const compared = new Map()

  function ofPart(before, now, flow) {
    if (!before) return flow === 'in' && !now.isOptional ? [' is new and required'] : []
    if (!now) return [' has gone']
    if (flow === 'in' && before.isOptional && !now.isOptional) return [' is now required']
    if (flow === 'out' && !before.isOptional && now.isOptional) return [' may now be absent']
    return ofType(before.type, now.type, flow)
  }

  function ofShape(beforeId, nowId, flow) {
    const key = `${beforeId} ${nowId} ${flow}`
    if (compared.has(key)) return compared.get(key)
    // A shape that contains itself is sound if the rest of it is.
    compared.set(key, [])
    const [before, now] = [partsOf(released.shapes.get(beforeId)), partsOf(today.shapes.get(nowId))]
    const breaks = [...new Set([...before.keys(), ...now.keys()])].flatMap((name) =>
      ofPart(before.get(name), now.get(name), /^\(\d/.test(name) ? OTHER_WAY[flow] : flow).map(
        (fault) => ` > ${name}${fault}`,
      ),
    )
    compared.set(key, breaks)
    return breaks
  }

  function ofAlternative(one, now, flow) {
    if (flow !== 'out' && (now.includes('any') || now.includes(kindOf(one)))) return []
    if (!isShape(one)) return now.includes(one) ? [] : [` has lost ${one}`]
    const candidates = now.filter(isShape).map((id) => ofShape(one, id, flow))
    return candidates.sort((a, b) => a.length - b.length)[0] ?? [' is no longer an object']
  }

  function ofType(before, now, flow) {
    if (flow === 'out' && before.includes('any')) return []
    // An answer may have a new value, such as a new type of event, but no new kind of value, such as null.
    const kinds = before.map(kindOf)
    const surprises = flow === 'out' ? now.map(kindOf).filter((kind) => !kinds.includes(kind)) : []
    return [
      ...before.flatMap((one) => ofAlternative(one, now, flow)),
      ...surprises.map((kind) => ` may now be ${kind}`),
    ]
  }

  const breaks = [...released.items].flatMap(([name, type]) => {
    const flow = name.startsWith('type ') ? 'either' : 'out'
    const faults = today.items.has(name) ? ofType(type, today.items.get(name), flow) : [' has gone']
    return faults.map((fault) => name + fault)
  })
  return [...new Set(breaks)]
}
