import { Command, Option } from 'commander'
import { exportConfiguration } from '../configuration/export.ts'
import { exportEvents } from '../events/export.ts'
import { Interrupted, withLifetime } from '../lifetime.ts'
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

/** A date alone means its start, in UTC. The server checks the rest. */
const time = (text: string) => (/^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00:00Z` : text)

const eventsCommand = new Command('events')
  .description("write the tenant's events as JSON Lines, oldest first")
  .option('--since <time>', 'from this time on, such as 2026-12-01 or 2026-12-01T09:30:00Z', time)
  .option('--until <time>', 'before this time', time)
  .option('--type <type>', 'only this type, such as user.signed_in')
  .option('--subject <id>', 'only those about this user')
  .option('--application <client-id>', 'only those about this application')
  .option('--cursor-file <file>', 'go on from the place in this file, and keep it up to date')
  .addOption(new Option('-f, --follow', 'keep writing new events, through any outage').conflicts('until'))
  .option('-o, --output <file>', 'append to this file, in place of standard output')
  .configureHelp({ showGlobalOptions: true })
  .action(async (_flags, command: Command) => {
    const flags = command.optsWithGlobals()
    const { since, until, type, subject, application: clientId, cursorFile, follow } = flags
    const options = { filters: { since, until, type, subject, clientId }, cursorFile, follow }
    const api = new Connection(targetOf(flags), terminal)
    await withLifetime(({ signal }) =>
      exportEvents(api, flags.output ?? process.stdout, terminal, { ...options, signal }),
    ).catch((error) => {
      // Following has no other end.
      if (!(follow && error instanceof Interrupted)) throw error
    })
  })

export const exportCommand = withTargetFlags(new Command('export'))
  .description("write a tenant's configuration to standard output, as `grantline apply` reads it")
  .option(
    '--with-secrets',
    'add the hashes of client secrets, or the credentials of users; needs grantline:own',
  )
  .addCommand(usersCommand)
  .addCommand(eventsCommand)
  .action(async (flags) => {
    process.stdout.write(
      await exportConfiguration(new Connection(targetOf(flags), terminal), terminal, flags),
    )
  })
