import { type FormEvent, useState } from 'react'
import { messageOf } from '../api/error.ts'
import { Badge } from '../ui/badge.tsx'
import { Button } from '../ui/button.tsx'
import { Callout } from '../ui/callout.tsx'
import { type Credentials, fetchToken, NO_CREDENTIALS } from './credentials.ts'
import { Entry } from './entry.tsx'

const SCOPES = ['grantline:read', 'grantline:manage', 'grantline:own']

interface CredentialsCardProps {
  credentials: Credentials
  change: (changes: Partial<Credentials>) => void
}

export function CredentialsCard({ credentials, change }: CredentialsCardProps) {
  const [scope, setScope] = useState('grantline:manage')
  const [{ busy, error }, setAttempt] = useState<{ busy?: boolean; error?: Error }>({})
  const bound = (name: keyof Credentials) => ({
    value: credentials[name],
    onChange: (value: string) => change({ [name]: value.trim() }),
  })

  async function getToken(event: FormEvent) {
    event.preventDefault()
    setAttempt({ busy: true })
    try {
      change({ token: await fetchToken(credentials, scope) })
      setAttempt({})
    } catch (error) {
      setAttempt({ error: error as Error })
    }
  }

  return (
    <section className="card credentials">
      <div className="row">
        <h2 className="grow">Credentials</h2>
        <span role="status">
          <Badge tone={credentials.token ? 'success' : 'neutral'}>
            {credentials.token ? 'Token set' : 'No token'}
          </Badge>
        </span>
      </div>
      <div className="card-body stack">
        <Entry
          label="Access token"
          type="password"
          placeholder="Paste one, or get one below"
          value={credentials.token}
          onChange={(value) => change({ token: value.trim().replace(/^Bearer\s+/i, '') })}
        />
        <hr />
        <form className="stack" onSubmit={getToken}>
          <div className="entries">
            <Entry label="Tenant slug" required {...bound('slug')} />
            <Entry label="Level" choices={SCOPES} value={scope} onChange={setScope} />
            <Entry label="Client ID" required {...bound('clientId')} />
            <Entry label="Client secret" type="password" required {...bound('clientSecret')} />
          </div>
          {error && <Callout tone="danger">{messageOf(error)}</Callout>}
          <div className="row">
            <Button type="submit" busy={busy}>
              Get token
            </Button>
            <Button variant="ghost" onClick={() => change(NO_CREDENTIALS)}>
              Forget all
            </Button>
          </div>
          <small>They are kept in memory only, until you reload or leave this page.</small>
        </form>
      </div>
    </section>
  )
}
