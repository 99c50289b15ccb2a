const FIRST_MS = 250
const LONGEST_MS = 10_000

/** Doubles with each failure. The jitter keeps clients that failed together from coming back together. */
export function backoffMs(failures: number, retryAfterSeconds = 0): number {
  const ceiling = Math.min(LONGEST_MS, FIRST_MS * 2 ** failures)
  return retryAfterSeconds * 1000 + ceiling * (0.5 + Math.random() / 2)
}
