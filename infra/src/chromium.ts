import { join } from 'node:path'
import which from 'which'
import { LaunchError } from './launch-error.ts'

// The first is Chromium without its windows and toolbars, in which a new profile costs less than half as much.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome-stable',
  'google-chrome',
]

const USUAL_PLACES: Partial<Record<NodeJS.Platform, string[]>> = {
  linux: ['/usr/bin/chromium', '/snap/bin/chromium', '/opt/google/chrome/chrome'],
  darwin: [
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ],
  win32: [process.env.PROGRAMFILES, process.env.LOCALAPPDATA].flatMap((folder) =>
    folder ? [join(folder, 'Google/Chrome/Application/chrome.exe')] : [],
  ),
}

const INSTALL_COMMANDS: Partial<Record<NodeJS.Platform, string>> = {
  linux:
    'Debian: `sudo apt install chromium-headless-shell`; Ubuntu: `sudo snap install chromium`; Fedora: `sudo dnf install chromium`',
  darwin: '`brew install --cask google-chrome`',
  win32: '`winget install Google.Chrome`',
}

/** The path of the browser that tests drive: CHROMIUM_PATH, else Chromium or Chrome on PATH or in a usual place. */
export function findChromium(): string {
  const named = process.env.CHROMIUM_PATH
  for (const candidate of named ? [named] : [...COMMANDS, ...(USUAL_PLACES[process.platform] ?? [])]) {
    const path = which.sync(candidate, { nothrow: true })
    if (path) return path
  }
  if (named) throw new LaunchError(`CHROMIUM_PATH is ${named}, which is not a program.`)
  const how = INSTALL_COMMANDS[process.platform] ?? 'from your package manager'
  throw new LaunchError(
    `The browser tests need Chromium or Chrome. Install one (${how}), or set CHROMIUM_PATH.`,
  )
}
