import { decodeJwt } from 'jose'
import { Fragment } from 'react'

export interface Order {
  id: string
  item: string
  cents: number
}

export interface LoggedRequest {
  id: number
  line: string
  status: number
  note: string
}

const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' })

export function RequestLog({ requests }: { requests: LoggedRequest[] }) {
  return (
    <section className="card">
      <h2>Requests</h2>
      {requests.length === 0 && <p className="empty">Answers appear here, the newest first.</p>}
      <ol aria-label="Requests" aria-live="polite">
        {requests.map(({ id, line, status, note }) => (
          <li key={id} className="request">
            <span className={`badge ${status < 400 ? 'good' : 'bad'}`}>{status}</span> <code>{line}</code>{' '}
            <p className="note">{note}</p>
          </li>
        ))}
      </ol>
    </section>
  )
}

export function OrderTable({ orders }: { orders?: Order[] }) {
  return (
    <section className="card">
      <h2>Orders</h2>
      {orders ? (
        <table>
          <thead>
            <tr>
              <th>Order</th>
              <th>Item</th>
              <th>Total</th>
            </tr>
          </thead>
          <tbody>
            {orders.map(({ id, item, cents }) => (
              <tr key={id}>
                <td>{id}</td>
                <td>{item}</td>
                <td>{dollars.format(cents / 100)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p className="empty">The API shows them only to a good token.</p>
      )}
    </section>
  )
}

/** For show. To an application an access token is opaque, and may not be a JWT at all. */
export function TokenFacts({ token }: { token?: { value: string; revoked?: boolean } }) {
  const claims = token && decodeJwt(token.value)
  const facts = claims && {
    Id: claims.jti,
    Audience: claims.aud,
    Scopes: claims.scope,
    Expires: new Date((claims.exp ?? 0) * 1000).toLocaleTimeString(),
  }
  return (
    <section className="card">
      <h2>Access token</h2>
      {facts ? (
        <dl>
          <dt>Status</dt>
          <dd>
            <span className={`badge ${token.revoked ? 'bad' : 'good'}`}>
              {token.revoked ? 'Revoked' : 'Valid'}
            </span>
          </dd>
          {Object.entries(facts).map(([name, value]) => (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>
                <code>{String(value)}</code>
              </dd>
            </Fragment>
          ))}
        </dl>
      ) : (
        <p className="empty">Load the orders to see the token that was sent.</p>
      )}
    </section>
  )
}
