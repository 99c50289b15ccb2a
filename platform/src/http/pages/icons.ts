import { type Html, html } from './html.ts'

const PATHS = {
  alert: 'M10 6v4.5M10 13.8v.2M10 1.5a8.5 8.5 0 100 17 8.5 8.5 0 000-17z',
  check: 'M4 10.5l4 4 8-9',
  clock: 'M10 6v4l2.5 2M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15z',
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
