import { useCallback, useEffect, useRef, useState } from 'react'
import licence from 'swagger-ui-dist/LICENSE?raw'
import notice from 'swagger-ui-dist/NOTICE?raw'
import bundled from 'swagger-ui-dist/swagger-ui-bundle.js.LICENSE.txt?raw'
import { Logo } from '../ui/logo.tsx'
import { ErrorState, Skeleton } from '../ui/states.tsx'
import { type Credentials, NO_CREDENTIALS } from './credentials.ts'
import { CredentialsCard } from './credentials-card.tsx'
import { readOpenApi } from './openapi.ts'
import { loadSwaggerUi, showOperations } from './swagger-ui.ts'

function Operations({ credentials }: { credentials: Credentials }) {
  const [list, setList] = useState<ReturnType<typeof showOperations> | Error>()
  const place = useRef<HTMLDivElement>(null)
  const latest = useRef(credentials)
  const load = useCallback(() => {
    Promise.all([readOpenApi(), loadSwaggerUi()])
      .then(([openApi]) => showOperations(place.current as Element, openApi, () => latest.current))
      .then(setList, setList)
  }, [])
  useEffect(load, [load])
  useEffect(() => {
    const hasNewSlug = latest.current.slug !== credentials.slug
    latest.current = credentials
    if (hasNewSlug && !(list instanceof Error)) list?.fillInSlug()
  }, [credentials, list])

  return (
    <main>
      {!list ? (
        <Skeleton />
      ) : list instanceof Error ? (
        <ErrorState error={list} onRetry={load} />
      ) : (
        <input
          type="search"
          aria-label="Find an operation"
          placeholder="Find an operation"
          onChange={({ target }) => list.search(target.value)}
        />
      )}
      <div ref={place} />
    </main>
  )
}

export function ReferencePage() {
  const [credentials, setCredentials] = useState(NO_CREDENTIALS)
  const change = (changes: Partial<Credentials>) => setCredentials((before) => ({ ...before, ...changes }))
  return (
    <div className="reference">
      <header className="stack">
        <div className="row">
          <span className="grow">
            <Logo />
          </span>
          <a href="/console" className="button small">
            Console
          </a>
        </div>
        <div className="stack tight">
          <h1>API reference</h1>
          <p className="muted">
            The management API is under <code>/v1</code>, and each tenant’s OAuth endpoints are under{' '}
            <code>/t/{'{slug}'}</code>. See also <a href="/openapi.json">the OpenAPI document</a> and{' '}
            <a href="/errors">every error, with its fix</a>.
          </p>
          <p className="muted">
            To send requests, get a token with your tenant’s management client. <code>grantline:read</code>{' '}
            reads everything, <code>grantline:manage</code> also makes changes, and <code>grantline:own</code>{' '}
            also does what only an owner may.
          </p>
        </div>
        <CredentialsCard credentials={credentials} change={change} />
      </header>
      <Operations credentials={credentials} />
      <footer>
        <details>
          <summary className="muted">Made with Swagger UI, under these licences</summary>
          <pre>{[notice, licence, bundled].join('\n')}</pre>
        </details>
      </footer>
    </div>
  )
}
