import type { DemoTenant } from './tenant.ts'

export function banner({ issuer, user, script }: DemoTenant, origins: { app: string; api: string }): string {
  return `
The demo is ready. Open ${origins.app} and sign in:

  E-mail address  ${user.email}
  Password        ${user.password}

To call the same API as a machine, run this in another terminal:

  GRANTLINE_ISSUER=${issuer} ORDERS_API=${origins.api} \\
  GRANTLINE_CLIENT_ID=${script.clientId} GRANTLINE_CLIENT_SECRET=${script.clientSecret} \\
  npx jiti examples/machine-to-machine/src/main.ts

Ctrl-C stops everything, and removes the demo's data.`
}
