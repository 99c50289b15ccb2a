import { api, bodyOf } from '../../../api/client.ts'

export interface UsersFile {
  file: File
  encoding?: string
  sendEvents: boolean
}

// The server keeps no file past its import, so the last dry run's is held here until the page is reloaded.
let checked: (UsersFile & { id: string }) | undefined

export const checkedIn = (id: string): UsersFile | undefined => (checked?.id === id ? checked : undefined)

export async function upload(slug: string, { file, encoding, sendEvents }: UsersFile, dryRun: boolean) {
  const job = await bodyOf(
    api.POST('/v1/tenants/{slug}/imports', {
      params: { path: { slug }, query: { dryRun, encoding, sendEvents } },
      headers: { 'content-type': 'application/octet-stream' },
      body: '',
      bodySerializer: () => file,
    }),
  )
  checked = dryRun ? { id: job.id, file, encoding, sendEvents } : undefined
  return job
}
