import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'
import type { User } from '../../data/users.ts'
import { exportPersonalData } from '../../services/accounts/personal-data.ts'
import type { TenantContext } from '../../services/context.ts'

/** The same file for the tenant and for the user. */
export async function sendPersonalData(reply: Pick<FastifyReply, 'raw'>, context: TenantContext, user: User) {
  const content = await exportPersonalData(context, user)
  return (reply as FastifyReply)
    .type('application/json; charset=utf-8')
    .header('content-disposition', 'attachment; filename="personal-data.json"')
    .header('cache-control', 'no-store')
    .send(Readable.from(content, { objectMode: false })) as never
}
