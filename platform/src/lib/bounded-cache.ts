import { LRUCache } from 'lru-cache'

/** Keeps the most recently used entries. It grows as it fills, where `max` would allocate for all of them at once. */
export function boundedCache<Value extends object>(entries: number): LRUCache<string, Value> {
  return new LRUCache({ maxSize: entries, sizeCalculation: () => 1 })
}
