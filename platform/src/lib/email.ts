/** The one spelling under which an address is stored and looked up. */
export function normaliseEmail(email: string): string {
  return email.trim().normalize('NFC').toLowerCase()
}

export function emailFault(text: string): string | undefined {
  return /^[^\s\p{C}@<>(),;:"\\]+@[\p{L}\p{N}\p{M}-]+(\.[\p{L}\p{N}\p{M}-]+)*$/u.test(text.trim())
    ? undefined
    : 'must be an e-mail address'
}
