import { checkedApplication } from '../../contracts/application-rules.ts'
import type { ApplicationConfig, ApplicationFields } from '../../contracts/applications.ts'
import { unique } from '../../lib/objects.ts'
import { webOriginOf } from '../../lib/uris.ts'
import type { TenantContext } from '../context.ts'
import { privateAddressFault } from '../guards/private-addresses.ts'

export function checkedConfig(context: TenantContext, fields: ApplicationFields): ApplicationConfig {
  return checkedApplication(fields, context.platform.settings.publicUrl, (path, url) =>
    privateAddressFault(context, path, url),
  )
}

export function originsOf({ redirectUris, allowedOrigins }: ApplicationConfig): string[] {
  return unique([...redirectUris.flatMap((uri) => webOriginOf(uri) ?? []), ...allowedOrigins])
}
