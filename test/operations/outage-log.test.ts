import { DeadlineError } from '@grantline/platform/lib/deadline'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useGrantline } from '../support/grantline.ts'
import { send } from '../support/http.ts'

const grantline = useGrantline()

test('an outage logs one error and then counts, hides no other error, and is logged anew after a pause', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  const { log, store } = grantline.platform
  const err = Object.assign(new Error('connection closed'), { name: 'MongoNetworkError' })
  vi.spyOn(store.tenants, 'bySlug').mockRejectedValue(err)
  const ask = async () => expect((await send(`${grantline.url}/t/any/connect/userinfo`)).status).toBe(503)
  const problems = () =>
    grantline.logs
      .splice(0)
      .map((line) => JSON.parse(line))
      .filter(({ level }) => level >= 40)
  problems()

  for (let one = 0; one < 5; one++) await ask()
  log.error({ err, job: 'sweep' }, 'A job failed')
  log.error({ err: new TypeError('A fault') }, 'A job failed')
  log.warn({ err: new DeadlineError('Sending a message', 1000) }, 'Could not send mail')
  vi.advanceTimersByTime(30_000)
  expect(problems()).toMatchObject([
    { level: 50, msg: 'Request failed', reqId: expect.any(String), err: { stack: expect.any(String) } },
    { err: { type: 'TypeError' } },
    { msg: 'Could not send mail' },
    { level: 40, cause: 'MongoDB', count: 5, failures: { 'Request failed': 4, 'A job failed': 1 } },
  ])

  vi.advanceTimersByTime(30_000)
  await ask()
  expect(problems()).toMatchObject([{ level: 50, msg: 'Request failed' }])
})
