import { useAuth } from '@grantline/browser/react'
import { useState } from 'react'
import type { Attempt } from './attempt.ts'
import { type LoggedRequest, type Order, OrderTable, RequestLog, TokenFacts } from './panels.tsx'
import { replayUntilRefused, revoke } from './revocation.ts'
import { settings } from './settings.ts'

export function Dashboard({ attempt }: { attempt: Attempt }) {
  const auth = useAuth()
  const [orders, setOrders] = useState<Order[]>()
  const [token, setToken] = useState<{ value: string; revoked?: boolean }>()
  const [requests, setRequests] = useState<LoggedRequest[]>([])
  const [busy, setBusy] = useState(false)

  function log(line: string, { status }: Response, note: string) {
    setRequests((before) => [{ id: (before[0]?.id ?? 0) + 1, line, status, note }, ...before.slice(0, 3)])
  }

  async function callApi() {
    const response = await auth.fetch(`${settings.api}/orders`)
    const value = await auth.getAccessToken()
    setOrders(response.ok ? (await response.json()).orders : undefined)
    setToken({ value })
    const replaced = token?.revoked && token.value !== value
    const success = replaced ? 'The SDK got a new token by itself.' : 'The API checked the token locally.'
    log('GET /orders', response, response.ok ? success : 'The API refused the request.')
  }

  async function revokeToken() {
    const value = await auth.getAccessToken()
    const revoked = await revoke(value)
    log('POST /connect/revoke', revoked, `Grantline ${revoked.ok ? 'revoked' : 'did not revoke'} the token.`)
    if (!revoked.ok) return
    setToken({ value, revoked: true })
    const { response, accepted, elapsedMs } = await replayUntilRefused(value)
    const outcome = response.ok ? 'still accepted' : 'refused'
    log('GET /orders', response, `The same token, ${outcome} ${elapsedMs} ms later, on try ${accepted + 1}.`)
    setOrders(undefined)
  }

  // Not `disabled`, which would take the keyboard's focus away.
  const runs = (action: () => Promise<void>) => ({
    'aria-disabled': busy,
    async onClick() {
      if (busy) return
      setBusy(true)
      await attempt(action)
      setBusy(false)
    },
  })

  return (
    <>
      <h1>You are signed in</h1>
      <p className="lead">
        As <b>{auth.user?.email}</b>. Reload, or open another tab: they share one sign-in.
      </p>
      <div className="columns">
        <section className="card">
          <h2>Try it</h2>
          <ol className="steps">
            <li>
              <h3>Call the API</h3>
              <p>The SDK attaches an access token, and refreshes it when it has to.</p>
              <button type="button" className="primary" {...runs(callApi)}>
                Load orders
              </button>
            </li>
            <li>
              <h3>Revoke the token</h3>
              <p>The page then sends it again, unexpired and validly signed. Load the orders to recover.</p>
              <button type="button" className="danger" {...runs(revokeToken)}>
                Revoke and replay
              </button>
            </li>
          </ol>
        </section>
        <RequestLog requests={requests} />
        <OrderTable orders={orders} />
        <TokenFacts token={token} />
      </div>
    </>
  )
}
