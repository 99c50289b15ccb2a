import type { TenantContext } from '../context.ts'

// An address that outlasts its user's row is kept encrypted, so that a dump of the database does not show it.

const bindingOf = ({ tenant }: TenantContext) => `${tenant.id} deleted user`

export const sealAddress = (context: TenantContext, address: string) =>
  context.platform.cipher.seal(Buffer.from(address), bindingOf(context))

export const openAddress = (context: TenantContext, sealed: string) =>
  context.platform.cipher.open(sealed, bindingOf(context)).toString()
