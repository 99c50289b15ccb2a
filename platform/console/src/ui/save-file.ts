/** Has the browser save what the API has sent. */
export function saveFile(content: Blob | undefined, name: string): void {
  const href = URL.createObjectURL(content ?? new Blob())
  Object.assign(document.createElement('a'), { href, download: name }).click()
  URL.revokeObjectURL(href)
}
