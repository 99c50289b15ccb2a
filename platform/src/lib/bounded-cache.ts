import { LRUCache } from 'lru-cache'

export const MIB = 1024 * 1024

const PER_ENTRY = 100
const PER_OBJECT = 32
const PER_VALUE = 16

/** About what plain data takes in memory. It cannot see into closures, promises or private fields. */
export function bytesOf(value: unknown): number {
  if (typeof value === 'string') return PER_VALUE + value.length
  if (typeof value !== 'object' || value === null) return PER_VALUE
  if (ArrayBuffer.isView(value)) return PER_ENTRY + value.byteLength
  let bytes = PER_OBJECT
  for (const part of value instanceof Map ? value.values() : Object.values(value)) bytes += bytesOf(part)
  return bytes
}

/**
 * Keeps the most recently used entries, up to about `maxBytes`. An entry counts for at most half of that:
 * one that is too large to be kept would be loaded for every request, which costs more memory still.
 */
export function boundedCache<Value extends object>(
  maxBytes: number,
  { weigh = bytesOf, ttl }: { weigh?: (value: Value) => number; ttl?: number } = {},
): LRUCache<string, Value> {
  return new LRUCache<string, Value>({
    maxSize: maxBytes,
    sizeCalculation: (value, key) =>
      Math.min(PER_ENTRY + key.length + weigh(value), Math.floor(maxBytes / 2)),
    ttl,
  })
}
