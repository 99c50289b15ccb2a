import { type Command, Option } from 'commander'
import { LaunchError } from '../launch-error.ts'

/** A tenant, and the management client that acts on it. */
export interface Target {
  issuer: string
  clientId: string
  clientSecret: string
  /** Where the server listens, if it is not to be reached at its public address. */
  address?: string
}

const FLAGS = [
  ['issuer', '--issuer <url>', 'GRANTLINE_ISSUER', "the tenant's issuer"],
  ['clientId', '--client-id <id>', 'GRANTLINE_CLIENT_ID', "a management client's id"],
  [
    'clientSecret',
    '--client-secret <secret>',
    'GRANTLINE_CLIENT_SECRET',
    'its secret; safer in the environment',
  ],
] as const

export function withTargetFlags(command: Command): Command {
  for (const [, flag, variable, description] of FLAGS)
    command.addOption(new Option(flag, description).env(variable))
  return command.configureHelp({ showGlobalOptions: true })
}

export function targetOf(flags: Partial<Target>): Target {
  const missing = FLAGS.filter(([name]) => !flags[name]?.trim())
  if (missing.length > 0) {
    const names = missing.map(([, flag, variable]) => `${variable} (or ${flag.split(' ')[0]})`)
    throw new LaunchError(`Set ${new Intl.ListFormat('en-GB').format(names)}, to name the tenant to act on.`)
  }
  const { issuer, clientId, clientSecret } = flags as Target
  return { issuer: issuer.trim(), clientId: clientId.trim(), clientSecret }
}

export function partsOfIssuer(issuer: string): { publicUrl: string; slug: string } {
  const [, publicUrl, slug] = /^(https?:\/\/[^\s?#@]+)\/t\/([a-z\d-]+)\/?$/.exec(issuer) ?? []
  if (publicUrl && slug && URL.canParse(publicUrl)) return { publicUrl, slug }
  throw new LaunchError('The issuer must be an address such as https://id.example.com/t/acme.')
}
