/** None of these is a secret. */
export interface Settings {
  issuer: string
  clientId: string
  /** The origin of the orders API. */
  api: string
  /** Fills in the sign-in page's e-mail address. */
  loginHint: string
}

// The bundler fills this in.
declare const SETTINGS: Settings

export const settings = SETTINGS
