import type { UseQueryResult } from '@tanstack/react-query'
import { CloudAlert, Hourglass, LoaderCircle, type LucideIcon, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { ApiError, hasStatus, messageOf } from '../api/error.ts'
import { Button } from './button.tsx'

interface EmptyStateProps {
  icon: LucideIcon
  title: string
  action?: ReactNode
  children?: ReactNode
}

export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps) {
  return (
    <div className="state">
      <span className="symbol">
        <Icon />
      </span>
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
      {action && <div className="row">{action}</div>}
    </div>
  )
}

export function ErrorState({ error, onRetry }: { error: Error; onRetry: () => unknown }) {
  if (hasStatus(error, 404)) {
    return (
      <EmptyState icon={SearchX} title="Not found">
        It may have been deleted, or the address may be wrong.
      </EmptyState>
    )
  }
  const requestId = error instanceof ApiError && error.problem?.requestId
  const retry = <Button onClick={() => onRetry()}>Try again</Button>
  const look = hasStatus(error, 429)
    ? { icon: Hourglass, title: 'Too many requests' }
    : { icon: CloudAlert, title: 'Something went wrong' }
  return (
    <div role="alert">
      <EmptyState {...look} action={retry}>
        {messageOf(error)} {requestId && <code>{requestId}</code>}
      </EmptyState>
    </div>
  )
}

/** Grey lines where content will be. Tests wait until nothing is `aria-busy`. */
export function Skeleton() {
  return (
    <div className="skeleton" role="status" aria-busy aria-label="Loading">
      <i />
      <i />
      <i />
      <i />
    </div>
  )
}

export function Splash() {
  return (
    <div className="splash" role="status" aria-busy aria-label="Loading">
      <LoaderCircle className="spin" />
    </div>
  )
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>
  children: (data: Data) => ReactNode
}

/** Data that is there outlasts a failed refresh, unless that says it is gone. */
export const hasData = ({ data, error }: UseQueryResult) => data !== undefined && !hasStatus(error, 404)

/** A query's data, or else its loading or error state. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>) {
  if (hasData(query)) return children(query.data as Data)
  return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <Skeleton />
}
