import { cpus, totalmem } from 'node:os'
import { bursts } from './bursts.ts'
import { cascade } from './cascade.ts'
import { feeds } from './feeds.ts'
import { imports } from './importing.ts'
import { NEIGHBOURS, neighbours } from './neighbours.ts'
import { pruning } from './pruning.ts'
import { storedTokens } from './stored-tokens.ts'
import { tenants } from './tenants.ts'
import { BESIDE_THE_PEER } from './throughput.ts'
import { tokenSize } from './token-size.ts'
import { verifier } from './verifier.ts'

/** Each answers its figures, as text, by what they measure. */
const BENCHMARKS = {
  ...BESIDE_THE_PEER,
  tenants,
  bursts,
  neighbours,
  'stored-tokens': storedTokens,
  'token-size': tokenSize,
  feeds,
  cascade,
  imports,
  pruning,
  verifier,
}

const CHOICES = { ...BENCHMARKS, ...NEIGHBOURS }

const asked = process.argv.slice(2)
const unknown = asked.filter((name) => !Object.hasOwn(CHOICES, name))
if (unknown.length > 0) {
  console.error(
    `There is no benchmark ${unknown.join(', ')}. Choose from ${Object.keys(CHOICES).join(', ')}.`,
  )
  process.exit(2)
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
)
for (const name of asked.length > 0 ? asked : Object.keys(BENCHMARKS)) {
  console.log(`\n${name}`)
  for (const [what, figure] of Object.entries(await CHOICES[name]())) console.log(`  ${what}: ${figure}`)
}
