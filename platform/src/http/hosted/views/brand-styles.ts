import { contrast, inkFor, mix, readableOn } from '../../../lib/colors.ts'

const SCHEMES = { light: { page: '#f5f6fa', card: '#ffffff' }, dark: { page: '#0c0e16', card: '#161925' } }

function isGrey(color: string): boolean {
  const channels = Buffer.from(color.slice(1), 'hex')
  return Math.max(...channels) - Math.min(...channels) < 32
}

/** Whatever colour a tenant chooses, text in it and on it keeps the contrast that WCAG asks for. */
function tokensOf(chosen: string, { page, card }: typeof SCHEMES.light): string {
  // Black on a dark card turns white, and white on a light one black. As a grey, it would look disabled.
  const color = isGrey(chosen) && contrast(chosen, card) < 1.4 ? inkFor(card) : chosen
  // Only so far that a pale button shows on a white card, and a deep one on a dark card.
  const accent = readableOn(card, color, 1.4)
  const ink = inkFor(accent)
  const tint = mix(card, color, 0.13)
  const tokens = {
    accent,
    'accent-hover': mix(accent, inkFor(ink), 0.14),
    'on-accent': ink,
    link: readableOn(tint, readableOn(page, color, 4.6), 4.6),
    tint,
    glow: mix(page, color, 0.16),
  }
  return `:root { ${Object.entries(tokens)
    .map(([name, value]) => `--${name}: ${value};`)
    .join(' ')} }`
}

export function brandStyles(color: string): string {
  return `${tokensOf(color, SCHEMES.light)} @media (prefers-color-scheme: dark) { ${tokensOf(color, SCHEMES.dark)} }`
}
