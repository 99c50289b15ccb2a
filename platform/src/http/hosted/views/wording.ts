import type { Refusal } from '../../../contracts/errors/refusal.ts'
import { isTextKey, piecesOf, say, type TextKey } from '../../../contracts/text.ts'
import { HOUR, MINUTE } from '../../../lib/clock.ts'
import { type Html, html } from '../../../lib/html.ts'

/** A text from the catalogue, with markup in its placeholders. */
export function text(key: TextKey, values?: Record<string, Html | string | number>): Html {
  return html`${piecesOf(key, values)}`
}

/** An address that is too long for its line breaks before its `@`, sooner than within a word. */
export function breakable(name: string): Html {
  return html`${name.split(/(?=@)/).map((part, index) => html`${index > 0 && html`<wbr>`}${part}`)}`
}

/** Someone's own words within one of our sentences, whichever way they are written. */
export const named = (name: string) => html`<strong><bdi>${name}</bdi></strong>`

export function dateText(time: Date): string {
  return time.toLocaleDateString(say('language'), { dateStyle: 'medium', timeZone: 'UTC' })
}

function waitText(seconds: number): string {
  const [unit, length] = seconds > HOUR ? (['hour', HOUR] as const) : (['minute', MINUTE] as const)
  const when = new Intl.RelativeTimeFormat(say('language')).format(Math.ceil(seconds / length), unit)
  return say('refusal.retry', { when })
}

/** What the user is told of a refusal. One that the catalogue has no text for is not theirs to mend. */
export function problemText({ id, particulars: { retryAfter, story } }: Refusal): string | undefined {
  const key = `problem.${id}`
  if (!isTextKey(key)) return undefined
  return [say(key, { tenant: String(story?.tenant) }), retryAfter && waitText(retryAfter)]
    .filter(Boolean)
    .join(' ')
}
