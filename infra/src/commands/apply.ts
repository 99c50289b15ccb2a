import { Command } from 'commander'
import { applyConfiguration } from '../configuration/apply.ts'
import { readConfiguration } from '../configuration/file.ts'
import { schemaForEditors } from '../configuration/schema.ts'
import { LaunchError } from '../launch-error.ts'
import { Connection } from '../tenant/connection.ts'
import { targetOf, withTargetFlags } from '../tenant/target.ts'
import { terminal } from '../terminal.ts'

export const applyCommand = withTargetFlags(new Command('apply'))
  .description('make a tenant match a YAML or JSON file')
  .argument('[file]', 'the configuration')
  .option('--dry-run', 'show what would change, and change nothing')
  .option('--prune', "delete what the file's sections do not have")
  .option('--schema', "print the file's JSON Schema, for editors")
  .action(async (path: string | undefined, flags) => {
    if (flags.schema) return console.log(schemaForEditors())
    if (!path) throw new LaunchError('Name the file to apply. `grantline export` writes one to start from.')
    const file = await readConfiguration(path, process.env)
    await applyConfiguration(new Connection(targetOf(flags), terminal), file, terminal, flags)
  })
