import type { Schemas } from '../../api/client.ts'
import { Badge, StatusBadge } from '../../ui/badge.tsx'
import { Callout } from '../../ui/callout.tsx'
import { ExactTime } from '../../ui/time.tsx'

type Props = { webhook: Schemas['Webhook'] }

export function WebhookStatus({ webhook: { status, timingOutSince, disabledReason } }: Props) {
  if (status === 'active' && timingOutSince) return <Badge tone="warning">Timing out</Badge>
  if (status === 'disabled' && disabledReason) return <Badge tone="danger">Disabled after timeouts</Badge>
  return <StatusBadge status={status} />
}

export function TimeoutNotice({ webhook: { status, timingOutSince } }: Props) {
  if (!timingOutSince) return null
  const isActive = status === 'active'
  return (
    <Callout tone={isActive ? 'warning' : 'danger'} title="This endpoint does not answer in time">
      Every attempt since <ExactTime time={timingOutSince} /> has timed out.{' '}
      {isActive
        ? 'Its messages go last, and it is disabled after three days of this.'
        : 'Nothing more is sent until you enable it again.'}
    </Callout>
  )
}
