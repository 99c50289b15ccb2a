import { type NewUser, userFaults } from '@grantline/platform/contracts/users'
import { normaliseEmail } from '@grantline/platform/lib/email'
import { USERS } from './kinds.ts'
import { changeOf, noteFaults, type Plan, planChange, requireDistinct, rulesAt } from './plan.ts'
import type { WillHave } from './plan-named.ts'
import type { Configuration } from './schema.ts'

/** Whether a user has this password. The API does not say, but whoever runs the server can tell. */
export type PasswordCheck = (id: string, password: string) => Promise<boolean>

function checkUser(plan: Plan, path: string, user: NewUser, file: Configuration, willHave: WillHave): void {
  const rule = rulesAt(plan, path)
  const { name = '', branding } = file
  noteFaults(plan, path, userFaults(user, { slug: plan.api.slug, name, branding }))
  rule(
    file.applications?.some(({ clientId }) => clientId === user.id),
    'id',
    'must not be an application’s client id',
  )
  for (const [index, role] of (user.roles ?? []).entries())
    rule(!willHave('roles', role), `roles[${index}]`, 'is not one of the tenant’s roles')
}

/** Users are looked up one by one, since a tenant may have millions, and are never deleted. */
export async function planUsers(
  plan: Plan,
  file: Configuration,
  willHave: WillHave,
  hasPassword?: PasswordCheck,
): Promise<void> {
  const users = (file.users ?? []).map((user) => ({ ...user, email: normaliseEmail(user.email) }))
  for (const field of ['id', 'email'] as const)
    requireDistinct(
      plan,
      'users',
      field,
      users.map((user) => user[field]),
    )
  for (const [index, entry] of users.entries()) {
    const path = `users[${index}]`
    const { id, email, password } = entry
    checkUser(plan, path, entry, file, willHave)
    const [holder] = await plan.api.list((client, page) => client.users.list({ email, ...page }))
    const current = id === undefined || id === holder?.id ? holder : await plan.api.findUser(id)
    rulesAt(plan, path)(
      holder && holder !== current,
      'email',
      `belongs to the user ${holder?.id}, and an id never changes`,
    )
    // Setting a password signs its user out, so one that may be right is left alone.
    const isSet = password && current?.hasPassword && (await (hasPassword?.(current.id, password) ?? true))
    planChange(
      plan,
      changeOf(plan, { kind: USERS, path, entry, current }, password && !isSet ? { password } : {}),
    )
  }
}
