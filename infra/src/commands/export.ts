import { Command, Option } from 'commander'
import { exportConfiguration } from '../configuration/export.ts'
import { Connection } from '../tenant/connection.ts'
import { targetOf, withTargetFlags } from '../tenant/target.ts'
import { terminal } from '../terminal.ts'
import { exportUsers } from '../users/export.ts'

const usersCommand = new Command('users')
  .description("write the tenant's users, as `grantline import users` reads them")
  .addOption(
    new Option('--format <format>', 'default: JSON Lines, or CSV for a .csv file').choices(['jsonl', 'csv']),
  )
  .option('-o, --output <file>', 'write to this file, in place of standard output')
  .configureHelp({ showGlobalOptions: true })
  .action(async (_flags, command: Command) => {
    const flags = command.optsWithGlobals()
    flags.format ??= /\.csv$/i.test(flags.output ?? '') ? 'csv' : 'jsonl'
    await exportUsers(
      new Connection(targetOf(flags), terminal),
      flags.output ?? process.stdout,
      terminal,
      flags,
    )
  })

export const exportCommand = withTargetFlags(new Command('export'))
  .description("write a tenant's configuration to standard output, as `grantline apply` reads it")
  .option(
    '--with-secrets',
    'add the hashes of client secrets, or the credentials of users; needs grantline:own',
  )
  .addCommand(usersCommand)
  .action(async (flags) => {
    process.stdout.write(
      await exportConfiguration(new Connection(targetOf(flags), terminal), terminal, flags),
    )
  })
