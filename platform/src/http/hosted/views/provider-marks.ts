import { type Html, html } from '../../../lib/html.ts'
import { icon } from './icons.ts'

// Trademarks of their owners, shown only to name the service that a button leads to.
const MARKS: Record<string, Record<string, string>> = {
  google: {
    '#4285f4':
      'M22.56 12.25c0-.78-.07-1.53-.2-2.25H12v4.26h5.92c-.26 1.37-1.04 2.53-2.21 3.31v2.77h3.57c2.08-1.92 3.28-4.74 3.28-8.09z',
    '#34a853':
      'M12 23c2.97 0 5.46-.98 7.28-2.66l-3.57-2.77c-.98.66-2.23 1.06-3.71 1.06-2.86 0-5.29-1.93-6.16-4.53H2.18v2.84C3.99 20.53 7.7 23 12 23z',
    '#fbbc05':
      'M5.84 14.09c-.22-.66-.35-1.36-.35-2.09s.13-1.43.35-2.09V7.07H2.18C1.43 8.55 1 10.22 1 12s.43 3.45 1.18 4.93l3.66-2.84z',
    '#ea4335':
      'M12 5.38c1.62 0 3.06.56 4.21 1.64l3.15-3.15C17.45 2.09 14.97 1 12 1 7.7 1 3.99 3.47 2.18 7.07l3.66 2.84c.87-2.6 3.3-4.53 6.16-4.53z',
  },
  microsoft: {
    '#f25022': 'M1.5 1.5h10v10h-10z',
    '#7fba00': 'M12.5 1.5h10v10h-10z',
    '#00a4ef': 'M1.5 12.5h10v10h-10z',
    '#ffb900': 'M12.5 12.5h10v10h-10z',
  },
  github: {
    currentColor:
      'M12 .3a12 12 0 00-3.8 23.38c.6.12.83-.26.83-.57L9 21.07c-3.34.72-4.04-1.61-4.04-1.61-.55-1.39-1.34-1.76-1.34-1.76-1.08-.74.09-.73.09-.73 1.2.09 1.83 1.24 1.83 1.24 1.08 1.83 2.81 1.3 3.5 1 .1-.78.42-1.31.76-1.61-2.67-.3-5.47-1.33-5.47-5.93 0-1.31.47-2.38 1.24-3.22-.14-.3-.54-1.52.1-3.18 0 0 1-.32 3.3 1.23a11.5 11.5 0 016 0c2.28-1.55 3.29-1.23 3.29-1.23.64 1.66.24 2.88.12 3.18a4.65 4.65 0 011.23 3.22c0 4.61-2.8 5.63-5.48 5.92.42.36.81 1.1.81 2.22l-.01 3.29c0 .31.2.69.82.57A12 12 0 0012 .3',
  },
}

/** It goes by the name that users see, so a preset that a tenant has renamed loses its mark. */
export function providerMark(displayName: string): Html {
  const name = displayName.toLowerCase()
  if (!Object.hasOwn(MARKS, name)) return icon('globe')
  const paths = Object.entries(MARKS[name] ?? {}).map(
    ([fill, path]) => html`<path fill="${fill}" d="${path}"/>`,
  )
  return html`<svg class="provider" viewBox="0 0 24 24" aria-hidden="true">${paths}</svg>`
}
