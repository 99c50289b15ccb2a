import { writeFileSync } from 'node:fs'

const FILE = 'test-times.tsv'
const SHOWN = 10

/** A reporter that writes down each file's seconds, its imports and hooks included, and prints the slowest. */
export const fileTimes = {
  onTestRunEnd(modules) {
    const lines = modules
      .map((module) => {
        const { setupDuration, collectDuration, duration } = module.diagnostic()
        return { name: module.relativeModuleId, ms: setupDuration + collectDuration + duration }
      })
      .sort((a, b) => b.ms - a.ms)
      .map(({ name, ms }) => `${(ms / 1000).toFixed(1)}\t${name}\n`)
    writeFileSync(new URL(`../../${FILE}`, import.meta.url), lines.join(''))
    if (lines.length > SHOWN)
      console.log(`The slowest files, in seconds (${FILE} has all):\n${lines.slice(0, SHOWN).join('')}`)
  },
}
