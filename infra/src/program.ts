import { readFileSync } from 'node:fs'
import { Command } from 'commander'

const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'))

const group = (name: string, member: Command) => new Command(name).addCommand(member)

const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {
  start: {
    summary: 'run everything, with a local MongoDB and Redis if need be',
    load: async () => (await import('./commands/start.ts')).startCommand,
  },
  serve: {
    summary: 'run the HTTP server alone',
    load: async () => (await import('./commands/serve.ts')).serveCommand,
  },
  worker: {
    summary: 'run the background jobs alone',
    load: async () => (await import('./commands/worker.ts')).workerCommand,
  },
  migrate: {
    summary: 'apply pending database migrations and exit',
    load: async () => (await import('./commands/migrate.ts')).migrateCommand,
  },
  apply: {
    summary: 'make a tenant match a YAML or JSON file',
    load: async () => (await import('./commands/apply.ts')).applyCommand,
  },
  export: {
    summary: "write a tenant's configuration, users or events",
    load: async () => (await import('./commands/export.ts')).exportCommand,
  },
  import: {
    summary: 'bring users or applications into a tenant',
    load: async () => (await import('./commands/import.ts')).importCommand,
  },
  tenant: {
    summary: 'manage tenants as the operator',
    load: async () => group('tenant', (await import('./commands/tenant-create.ts')).tenantCreateCommand),
  },
  billing: {
    summary: 'prepare Stripe for billing',
    load: async () => group('billing', (await import('./commands/billing-setup.ts')).billingSetupCommand),
  },
  'master-key': {
    summary: 'change the master key',
    load: async () =>
      group('master-key', (await import('./commands/master-key-rotate.ts')).masterKeyRotateCommand),
  },
}

/** Loads only a command that `args` name, so that `--help` and `--version` do not wait for the platform. */
export async function programFor(args: string[]): Promise<Command> {
  const program = new Command('grantline')
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText('after', '\nSettings are environment variables, such as PORT, MONGODB_URI and REDIS_URL.')
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = args.includes(name) ? await load() : new Command(name)
    program.addCommand(command.summary(summary).description(command.description() || summary))
  }
  return program
}
