import { setTimeout as sleep } from 'node:timers/promises'
import { upload } from '../../imports/files.ts'
import { succeeded } from '../../support/http.ts'
import { createTenant, PASSWORD } from '../../support/tenant.ts'
import { secondsUntil } from '../installation.ts'

const fileOf = (count, password) =>
  ['email,password', ...Array.from({ length: count }, (_, at) => `${at}@example.com,${password}`)].join('\n')

/** Four tenants upload 100,000 users with clear passwords, two of them as dry runs. The bystander then imports 100. */
export const largeImports = {
  async prepare(installation, { tenant }) {
    const file = fileOf(100_000, PASSWORD)
    for (const query of ['?dryRun=true', '?dryRun=true', '', ''])
      succeeded(await upload(await createTenant(installation), file, query))
    return async () => {
      await sleep(2000)
      const { id } = succeeded(await upload(tenant, fileOf(100, '')))
      const seconds = await secondsUntil(async () => (await tenant.get(`/imports/${id}`)).finishedAt)
      return `the bystander’s import took ${seconds} s`
    }
  },
}
