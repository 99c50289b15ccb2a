// The methods whose arguments are not those of their route. The generated client puts each in its place.
import { keyCheck, requireOption } from '../option-checks.ts'
import type { Schemas } from '../wire.ts'
import {
  at,
  atVersion,
  type CallOptions,
  type ChangeOptions,
  type Tagged,
  type Target,
  tagged,
} from './calls.ts'

export function deleteTenant({ http, slug }: Target) {
  return async (confirmSlug: string, options?: ChangeOptions): Promise<void> => {
    requireOption(confirmSlug === slug, `This client manages ${slug}. Pass that slug to delete it.`)
    await http.DELETE('/v1/tenants/{slug}', atVersion({ slug }, options))
  }
}

const checkDeletionKeys = keyCheck<ChangeOptions & { erase?: boolean }>("this call's options", {
  signal: true,
  ifMatch: true,
  erase: true,
})

export function deleteUser({ http, slug }: Target) {
  return async (id: string, options?: ChangeOptions & { erase?: boolean }): Promise<void> => {
    checkDeletionKeys(options)
    const { erase, ...others } = options ?? {}
    await http.DELETE('/v1/tenants/{slug}/users/{id}', atVersion({ slug, id }, others, { erase }))
  }
}

export function setLogo({ http, slug }: Target) {
  return async (image: Uint8Array, options?: CallOptions): Promise<Tagged<Schemas['Tenant']>> =>
    tagged(
      http.PUT('/v1/tenants/{slug}/logo', {
        ...at({ slug }, options),
        body: { data: Buffer.from(image).toString('base64') },
      }),
    )
}
