import { Download } from 'lucide-react'
import { api } from '../../../api/client.ts'
import { useChange } from '../../../api/queries.ts'
import { Button } from '../../../ui/button.tsx'
import { Card, CardRow } from '../../../ui/card.tsx'
import { saveFile } from '../../../ui/save-file.ts'
import { USER, useUser } from '../user.ts'

export function DataCard() {
  const { path } = useUser()
  const { mutate, isPending } = useChange(async () => {
    const { data } = await api.GET(`${USER}/export`, { params: { path }, parseAs: 'blob' })
    saveFile(data, `${path.slug}-${path.id}.json`)
  })
  return (
    <Card flush title="Personal data">
      <CardRow
        title="Export this user"
        description="A file that you can give them, with all that is held on them but credentials. This goes into the event log."
      >
        <Button icon={Download} busy={isPending} onClick={() => mutate()}>
          Export
        </Button>
      </CardRow>
    </Card>
  )
}
