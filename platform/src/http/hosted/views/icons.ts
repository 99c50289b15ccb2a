import { type Html, html } from '../../../lib/html.ts'

const PATHS = {
  alert: 'M10 6v4.5M10 13.8v.2M10 1.5a8.5 8.5 0 100 17 8.5 8.5 0 000-17z',
  check: 'M4 10.5l4 4 8-9',
  clock: 'M10 6v4l2.5 2M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15z',
  globe: 'M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15zM2.5 10h15M10 2.5c-4 4-4 11 0 15M10 2.5c4 4 4 11 0 15',
  grid: 'M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5h5v5h-5z',
  link: 'M8 12l4-4M9 5.5l1.5-1.5a3.9 3.9 0 015.5 5.5L14.5 11M11 14.5L9.5 16A3.9 3.9 0 014 10.5L5.5 9',
  passkey:
    'M8 3a3 3 0 100 6 3 3 0 000-6zM2.5 16.5c0-4 4-5.5 8-4.5M15 8.5a2 2 0 100 4 2 2 0 000-4zM15 12.5v5M15 15.5h2',
  screen: 'M2.5 4h15v10h-15zM7 17h6M10 14v3',
  shield: 'M10 2.5l6 2.5v5c0 4-3 6.5-6 7.5-3-1-6-3.5-6-7.5V5z',
  home: 'M3.5 9L10 3l6.5 6v8h-13zM8 17v-5h4v5',
  key: 'M9.5 10.5L17 3M14 6l2.5 2.5M6.75 9.5a3.75 3.75 0 100 7.5 3.75 3.75 0 000-7.5z',
  lock: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 016 0v3',
  mail: 'M2.5 4.5h15v11h-15zM3 5.5l7 5.5 7-5.5',
  person: 'M10 3a3.25 3.25 0 100 6.5A3.25 3.25 0 0010 3zM4 17c0-6 12-6 12 0',
  phone: 'M5.5 2.5h9v15h-9zM9 14.5h2',
  profile: 'M2.5 4.5h15v11h-15zM6 8.5h2.5v3H6zM11.5 8.5h3M11.5 11.5h2',
}

export type IconName = keyof typeof PATHS

export function icon(name: IconName): Html {
  return html`<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`
}
