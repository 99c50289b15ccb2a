import { Command } from 'commander'
import { importOpenIddict } from '../openiddict/import.ts'
import { Connection } from '../tenant/connection.ts'
import { targetOf, withTargetFlags } from '../tenant/target.ts'
import { terminal } from '../terminal.ts'
import { importUsers } from '../users/import.ts'

const importing = (name: string) =>
  withTargetFlags(new Command(name))
    .option('--dry-run', 'report all that would happen, and create nothing')
    .option('--encoding <name>', 'such as iso-8859-2 (default: found from the content)')

const usersCommand = importing('users')
  .description('import users from an export of Grantline, Auth0, Keycloak or ASP.NET Identity')
  .option('--send-events', 'record user.created for each new user, which webhooks then get')
  .argument('<file>', 'CSV, JSON or JSON Lines')
  .action(async (path: string, flags) => {
    process.exitCode = await importUsers(new Connection(targetOf(flags), terminal), path, terminal, flags)
  })

const openIddictCommand = importing('openiddict')
  .description("import OpenIddict's applications, scopes and permanent authorizations")
  .argument('<files...>', 'its collections from mongoexport, or its SQL tables as JSON or CSV')
  .action(async (paths: string[], flags) => {
    process.exitCode = await importOpenIddict(
      new Connection(targetOf(flags), terminal),
      paths,
      terminal,
      flags,
    )
  })

export const importCommand = new Command('import')
  .description('bring users or applications into a tenant')
  .addCommand(usersCommand)
  .addCommand(openIddictCommand)
