import { Webhook } from 'lucide-react'
import { api, type Schemas } from '../../api/client.ts'
import { useTenant, useTenantPath } from '../../api/tenant.ts'
import { Chips } from '../../ui/badge.tsx'
import { Card } from '../../ui/card.tsx'
import { PageHeader } from '../../ui/page-header.tsx'
import { PagedTable } from '../../ui/paged-table.tsx'
import { EmptyState } from '../../ui/states.tsx'
import { type Column, TwoLines } from '../../ui/table.tsx'
import { NewWebhook } from './new-webhook.tsx'
import { WebhookStatus } from './timeouts.tsx'

const COLUMNS: Column<Schemas['Webhook']>[] = [
  { header: 'Endpoint', cell: ({ url, description }) => <TwoLines title={url} detail={description} /> },
  {
    header: 'Events',
    secondary: true,
    cell: ({ eventTypes }) => (eventTypes ? <Chips values={eventTypes} max={2} /> : 'Every event'),
  },
  { header: 'Status', fit: true, cell: (webhook) => <WebhookStatus webhook={webhook} /> },
]

export function WebhooksPage() {
  const { slug } = useTenant()
  const to = useTenantPath()
  return (
    <>
      <PageHeader
        title="Webhooks"
        description="This tenant’s events, posted to your server and signed as Standard Webhooks."
        actions={<NewWebhook />}
      />
      <Card flush>
        <PagedTable
          label="Webhooks"
          queryKey={['webhooks']}
          fetchPage={(query) => api.GET('/v1/tenants/{slug}/webhooks', { params: { path: { slug }, query } })}
          columns={COLUMNS}
          rowKey={({ id }) => id}
          rowLink={({ id }) => to('webhooks', id)}
          empty={
            <EmptyState icon={Webhook} title="No webhooks yet">
              With one, your server hears when a user is created, signs in or is deleted. A failed delivery is
              tried again for days.
            </EmptyState>
          }
        />
      </Card>
    </>
  )
}
