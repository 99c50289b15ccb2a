/** Runs the work given under one key one piece at a time, within this process. */
export class Locks {
  readonly #last = new Map<string, Promise<unknown>>()

  hold<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.#last.get(key) ?? Promise.resolve()).then(work)
    const release = () => {
      if (this.#last.get(key) === settled) this.#last.delete(key)
    }
    const settled: Promise<void> = result.then(release, release)
    this.#last.set(key, settled)
    return result
  }
}
