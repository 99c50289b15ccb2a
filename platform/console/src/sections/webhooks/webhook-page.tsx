import { Send } from 'lucide-react'
import { useParams } from 'react-router'
import { api, ifMatch, type Schemas, type Tagged } from '../../api/client.ts'
import { useChange, useRead } from '../../api/queries.ts'
import { useCan, useTenant, useTenantPath } from '../../api/tenant.ts'
import { Button } from '../../ui/button.tsx'
import { Card } from '../../ui/card.tsx'
import { emptyAsNull, useDraft } from '../../ui/draft.ts'
import { FormCard } from '../../ui/form-card.tsx'
import { LoadedPage } from '../../ui/loaded-page.tsx'
import { PageHeader } from '../../ui/page-header.tsx'
import { EmptyState } from '../../ui/states.tsx'
import { DeliveryTable } from './delivery-table.tsx'
import { TimeoutNotice, WebhookStatus } from './timeouts.tsx'
import { WEBHOOK, WebhookActions } from './webhook-actions.tsx'
import { WebhookFields, webhookValues } from './webhook-fields.tsx'

function WebhookDetail({ webhook }: { webhook: Tagged<Schemas['Webhook']> }) {
  const path = { slug: useTenant().slug, id: webhook.id }
  const editable = useCan()
  const draft = useDraft(webhookValues(webhook))
  const test = useChange(() => api.POST(`${WEBHOOK}/test`, { params: { path } }), {
    done: 'Test event queued',
  })
  function save() {
    const { description } = emptyAsNull(draft.edits)
    const { url, everything, eventTypes } = draft.values
    const body = { url: url.trim(), description, eventTypes: everything ? null : eventTypes }
    return api.PATCH(WEBHOOK, { params: { path, header: ifMatch(webhook) }, body })
  }
  const sendTest = editable && webhook.status === 'active' && (
    <Button icon={Send} busy={test.isPending} onClick={() => test.mutate()}>
      Send test event
    </Button>
  )
  return (
    <>
      <PageHeader
        title={webhook.description ?? 'Webhook'}
        description={<code>{webhook.url}</code>}
        back={{ to: useTenantPath()('webhooks'), label: 'Webhooks' }}
        badges={<WebhookStatus webhook={webhook} />}
        actions={sendTest}
      />
      <TimeoutNotice webhook={webhook} />
      <Card flush title="Deliveries">
        <DeliveryTable
          pageSize={10}
          filters={{ webhookId: webhook.id }}
          empty={<EmptyState icon={Send} title="Nothing has been sent in the last 30 days" />}
        />
      </Card>
      <FormCard title="Settings" draft={draft} onSubmit={save}>
        <WebhookFields draft={draft} />
      </FormCard>
      {editable && <WebhookActions webhook={webhook} />}
    </>
  )
}

export function WebhookPage() {
  const { slug } = useTenant()
  const { id = '' } = useParams()
  const query = useRead(['webhooks', id], () => api.GET(WEBHOOK, { params: { path: { slug, id } } }))
  return (
    <LoadedPage title="Webhook" query={query}>
      {(webhook) => <WebhookDetail key={id} webhook={webhook} />}
    </LoadedPage>
  )
}
