import { Refusal } from '../contracts/errors/refusal.ts'
import { clip } from '../lib/text.ts'

/** The parameters of a query or a form, read as RFC 6749 §3.1 says: an empty one is absent, and none repeats. */
export class Parameters {
  readonly #values = new Map<string, string[]>()

  constructor(encoded = '') {
    for (const [name, value] of new URLSearchParams(encoded)) {
      if (value === '') continue
      const earlier = this.#values.get(name)
      if (earlier) earlier.push(value)
      else this.#values.set(name, [value])
    }
  }

  get(name: string): string | undefined {
    const values = this.all(name)
    if (values.length > 1) {
      throw new Refusal('parameter_repeated', {
        description: `The parameter ${clip(name)} was sent more than once.`,
      })
    }
    return values[0]
  }

  require(name: string): string {
    const value = this.get(name)
    if (value === undefined)
      throw new Refusal('parameter_missing', { description: `The parameter ${name} is missing.` })
    return value
  }

  /** The value if there is exactly one, for when a refusal is already on its way. */
  peek(name: string): string | undefined {
    const values = this.all(name)
    return values.length === 1 ? values[0] : undefined
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? []
  }

  /** RFC 8707 lets `resource` repeat, and RFC 8693 `audience`. */
  requireNoRepeats(names: Iterable<string> = this.#values.keys()): void {
    for (const name of names) if (name !== 'resource' && name !== 'audience') this.get(name)
  }

  entries(names: Iterable<string> = this.#values.keys()): [string, string][] {
    return [...names].flatMap((name) => this.all(name).map((value): [string, string] => [name, value]))
  }

  encode(names: Iterable<string>): string {
    return new URLSearchParams(this.entries(names)).toString()
  }
}

export function invalidParameter(name: string, rule: string): Refusal {
  return new Refusal('parameter_invalid', { description: `The parameter ${name} ${rule}.` })
}

/** Whether the user pressed the allowing button. */
export function readDecision(form: Parameters): boolean {
  const decision = form.require('decision')
  if (decision !== 'allow' && decision !== 'deny') throw invalidParameter('decision', 'must be allow or deny')
  return decision === 'allow'
}

/** Why `state` could not return byte for byte, if it could not. */
export function stateRefusal(
  state: string | undefined,
  returnsIn: 'query' | 'form_post',
): Refusal | undefined {
  // Decoding leaves this character in place of bytes that are not UTF-8.
  if (state?.includes('\uFFFD')) return invalidParameter('state', 'must be percent-encoded UTF-8')
  // A browser rewrites these as it reads and submits a form.
  if (returnsIn === 'form_post' && /[\r\n\0]/.test(state ?? ''))
    return invalidParameter('state', 'must not hold a line break or NUL with form_post')
  return undefined
}

export function readState(parameters: Parameters, returnsIn: 'query' | 'form_post'): string | undefined {
  const state = parameters.get('state')
  const refusal = stateRefusal(state, returnsIn)
  if (refusal) throw refusal
  return state
}
