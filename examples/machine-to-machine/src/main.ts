import { createTokenSource, GrantlineError } from '@grantline/node'

const { GRANTLINE_ISSUER, GRANTLINE_CLIENT_ID, GRANTLINE_CLIENT_SECRET, ORDERS_API } = process.env
if (!GRANTLINE_ISSUER || !GRANTLINE_CLIENT_ID || !GRANTLINE_CLIENT_SECRET || !ORDERS_API) {
  console.error('Set GRANTLINE_ISSUER, GRANTLINE_CLIENT_ID, GRANTLINE_CLIENT_SECRET and ORDERS_API.')
  console.error('`npm run demo` prints the whole command.')
  process.exit(1)
}

try {
  // Make one for the life of the process: it keeps its token, and renews it in time.
  const tokens = createTokenSource({
    issuer: GRANTLINE_ISSUER,
    clientId: GRANTLINE_CLIENT_ID,
    clientSecret: GRANTLINE_CLIENT_SECRET,
    scopes: ['orders:read'],
  })
  const response = await fetch(`${ORDERS_API}/orders`, {
    headers: { authorization: `Bearer ${await tokens.getAccessToken()}` },
  })
  if (!response.ok) throw new Error(`The API answered ${response.status}: ${await response.text()}`)

  const { caller, orders } = await response.json()
  console.log(`The API knows this script as ${caller}, and has ${orders.length} orders.`)
  console.table(orders)
} catch (error) {
  console.error(error instanceof GrantlineError ? `${error.code}: ${error.message}` : error)
  process.exitCode = 1
}
