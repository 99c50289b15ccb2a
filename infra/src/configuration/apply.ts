import { LEVELS } from '@grantline/platform/contracts/levels'
import { LaunchError } from '../launch-error.ts'
import type { Connection } from '../tenant/connection.ts'
import { counted, type Terminal } from '../terminal.ts'
import { type ConfigurationFile, requireNoFaults } from './file.ts'
import type { Change, Plan } from './plan.ts'
import { planApplications } from './plan-applications.ts'
import { planNamed } from './plan-named.ts'
import { planProviders } from './plan-providers.ts'
import { planTenant } from './plan-tenant.ts'
import { type PasswordCheck, planUsers } from './plan-users.ts'
import { planWebhooks } from './plan-webhooks.ts'

interface ApplyOptions {
  dryRun?: boolean
  prune?: boolean
  /** For a seed, whose secrets and passwords are the only ones that are to work. */
  seeding?: { hasPassword: PasswordCheck }
}

const SIGNS = { create: '+', update: '~', delete: '-' }

const describe = ({ action, subject, lines }: Change) =>
  [`${SIGNS[action]} ${subject}`, ...lines].join('\n    ')

async function makePlan(
  api: Connection,
  file: ConfigurationFile,
  { prune = false, seeding }: ApplyOptions,
): Promise<Plan> {
  const { content } = file
  const plan: Plan = { api, prune, changes: [], faults: [], notes: [] }
  await planTenant(plan, content)
  const willHave = await planNamed(plan, content)
  await planApplications(plan, content, willHave, prune || seeding !== undefined)
  await planProviders(plan, content)
  await planUsers(plan, content, willHave, seeding?.hasPassword)
  // Last, so that a new webhook is not sent the events of this run.
  await planWebhooks(plan, content)
  requireNoFaults(file, plan.faults)
  // Nothing is deleted until all that replaces it stands.
  const deletions = plan.changes.filter(({ action }) => action === 'delete').reverse()
  return { ...plan, changes: [...plan.changes.filter(({ action }) => action !== 'delete'), ...deletions] }
}

async function carryOut({ api, changes }: Plan, file: ConfigurationFile, terminal: Terminal): Promise<void> {
  await api.raiseTo(changes.reduce((highest, { level }) => Math.max(highest, level), 0))
  for (const [done, change] of changes.entries()) {
    const revealed: string[] = []
    try {
      await change.run((name, secret) => revealed.push(`    ${name}, shown only this once: ${secret}`))
    } catch (error) {
      if (!(error instanceof LaunchError)) throw error
      const failure = `${file.placeOf(change.path)}: Could not ${change.action} the ${change.subject}. ${error.message}`
      throw new LaunchError(
        `${file.conceal(failure)}\nStopped after ${done} of ${counted(changes.length, 'change')}. Another run goes on from here.`,
      )
    }
    terminal.print([file.conceal(describe(change)), ...revealed].join('\n'))
  }
}

/** Makes the tenant match the file. */
export async function applyConfiguration(
  api: Connection,
  file: ConfigurationFile,
  terminal: Terminal,
  options: ApplyOptions = {},
): Promise<void> {
  if (file.warning) terminal.note(file.warning)
  if (!options.dryRun) await api.raiseTo(LEVELS.manage)
  const plan = await makePlan(api, file, options)
  const { changes, notes } = plan
  if (options.dryRun) for (const change of changes) terminal.print(file.conceal(describe(change)))
  else await carryOut(plan, file, terminal)
  if (!options.seeding) for (const note of notes) terminal.note(file.conceal(note))
  const count = counted(changes.length, 'change')
  if (changes.length === 0) terminal.print(`The tenant ${api.slug} needs no change.`)
  else if (options.dryRun) terminal.print(`Dry run: ${count} to the tenant ${api.slug}, none of them made.`)
  else terminal.print(`Made ${count} to the tenant ${api.slug}.`)
}
