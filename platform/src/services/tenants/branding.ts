import { issuerOf, PATHS } from '../../contracts/addresses.ts'
import { invalidFields, requireValid } from '../../contracts/errors/refusal.ts'
import { LIMITS } from '../../contracts/limits.ts'
import type { Tenant } from '../../data/tenants.ts'
import { newId } from '../../lib/ids.ts'
import { imageTypeOf } from '../../lib/images.ts'
import type { Platform, TenantContext } from '../context.ts'
import { withEvent } from '../events/events.ts'
import { changeTenant } from './tenants.ts'

/** How a tenant shows itself to its users, on pages and in mail. */
export interface Brand {
  name: string
  color?: string
  logoUrl?: string
}

export function brandOf({ platform, tenant }: { platform: Platform; tenant: Tenant }): Brand {
  const { slug, name, branding, logoId } = tenant
  const logoUrl = logoId && `${issuerOf(platform.settings.publicUrl, slug)}${PATHS.logo}/${logoId}`
  return { name, ...branding, logoUrl }
}

/** Each logo has an address of its own, so that browsers may keep it for good. */
export async function setLogo(context: TenantContext, base64: string): Promise<Tenant> {
  const content = Buffer.from(base64, 'base64')
  const tooLarge = `must be an image of at most ${LIMITS.logoBytes / 1024} KiB`
  requireValid(content.length > LIMITS.logoBytes && { path: 'data', message: tooLarge })
  const contentType = imageTypeOf(content)
  if (!contentType) throw invalidFields([{ path: 'data', message: 'must be a PNG, JPEG or WebP image' }])
  const id = newId('logo')
  await context.store.logos.insert({ id, contentType, base64, createdAt: context.now() })
  return replaceLogo(context, id)
}

export async function replaceLogo(context: TenantContext, logoId: string | undefined): Promise<Tenant> {
  let replaced: string | undefined
  const tenant = await changeTenant(
    context,
    undefined,
    (row) => {
      replaced = row.logoId
      return { logoId }
    },
    () => withEvent(context, 'tenant.updated', { data: { changed: ['logo'], changes: {} } }),
  )
  if (replaced) await context.store.logos.remove(replaced)
  return tenant
}
