/** The one spelling under which an address is stored and looked up. */
export function normaliseEmail(email: string): string {
  // In this order, since some letters compose with an accent only in lower case.
  return email.trim().toLowerCase().normalize('NFC')
}

/** Judges the spelling that is stored, which can be longer than the typed one. */
export function emailFault(text: string): string | undefined {
  const email = normaliseEmail(text)
  return email.length <= 254 &&
    /^[^\s\p{C}@<>(),;:"\\]+@[\p{L}\p{N}\p{M}-]+(\.[\p{L}\p{N}\p{M}-]+)*$/u.test(email)
    ? undefined
    : 'must be an e-mail address'
}
