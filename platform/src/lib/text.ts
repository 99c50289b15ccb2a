/** Shortens what a caller sent, for a message or an event. */
export function clip(text: string, length = 200): string {
  return text.length > length ? `${text.slice(0, length)}...` : text
}

export function quote(text: string): string {
  return `'${clip(text)}'`
}

/** A space-separated parameter as a set: extra spaces and repeats do not count. */
export function words(text: string | undefined): string[] {
  return [...new Set(text?.split(' ').filter(Boolean))]
}
