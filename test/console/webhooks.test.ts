import { expect, test } from 'vitest'
import { tenantIdOf } from '../support/workers.ts'
import { useConsole } from './scene.ts'

const scene = useConsole()

test('a webhook that times out says so, and says why once it is disabled', async () => {
  const { tenant, page, visit } = await scene.signIn()
  const states = [
    [{ status: 'active' }, 'Timing out', 'it is disabled after three days'],
    [{ status: 'disabled', disabledReason: 'timeouts' }, 'Disabled after timeouts', 'until you enable it'],
  ]
  for (const [state, badge, notice] of states) {
    const { id } = await tenant.create('/webhooks', { url: 'https://hooks.example.com/in' })
    await scene.grantline.db
      .collection('webhooks')
      .updateOne(
        { _id: `${await tenantIdOf(tenant)}:${id}` },
        { $set: { ...state, timingOutSince: new Date() } },
      )
    await visit(`/webhooks/${id}`)
    await page.getByText(badge, { exact: true }).waitFor()
    expect(await page.locator('main').textContent()).toContain(notice)
  }
})
