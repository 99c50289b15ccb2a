import { join } from 'node:path'
import { startMongo } from '@grantline/infra/engines'
import { MongoClient } from 'mongodb'
import { SMALL_MONGO } from '../support/engines.ts'
import { engine } from './processes.ts'
import { until } from './until.ts'

const ARGS = [
  ...SMALL_MONGO,
  ...['--replSet', 'faults', '--oplogSize', '64'],
  ...['--setParameter', 'enableTestCommands=1'],
]

async function command({ host }, document) {
  const options = { directConnection: true, serverSelectionTimeoutMS: 10_000 }
  const client = await MongoClient.connect(`mongodb://${host}`, options)
  return client
    .db('admin')
    .command(document)
    .finally(() => client.close())
}

/** Three equal members. Until `electWithin`, they are too patient for a busy machine to cause an election. */
export async function replicaSet(folder) {
  const members = await Promise.all(
    ['a', 'b', 'c'].map((name) => engine(startMongo, join(folder, name), ARGS)),
  )
  const running = () => members.filter(({ isUp }) => isUp)

  const primary = () =>
    until(async () => {
      for (const member of running())
        if ((await command(member, { hello: 1 })).isWritablePrimary) return member
      throw new Error('No primary')
    })

  /** Has the first member that can win stand for election. */
  async function elect() {
    let turn = 0
    await until(() => command(running()[turn++ % running().length], { replSetStepUp: 1 }))
    await primary()
  }

  return {
    members,
    uri: `mongodb://${members.map(({ host }) => host)}/grantline?replicaSet=faults`,
    primary,
    elect,
    async start() {
      await Promise.all(members.map((member) => member.start()))
      const settings = {
        electionTimeoutMillis: 8000,
        heartbeatIntervalMillis: 300,
        catchUpTimeoutMillis: 500,
      }
      const config = { _id: 'faults', members: members.map(({ host }, _id) => ({ _id, host })), settings }
      await command(members[0], { replSetInitiate: config })
      await elect()
    },
    /** Until every member is primary or secondary. */
    whole: () =>
      until(async () => {
        for (const member of members) {
          const { isWritablePrimary, secondary } = await command(member, { hello: 1 })
          if (!isWritablePrimary && !secondary) throw new Error(`${member.host} has yet to rejoin`)
        }
      }),
    electWithin: (electionTimeoutMillis) =>
      until(async () => {
        const member = await primary()
        const { config } = await command(member, { replSetGetConfig: 1 })
        const settings = { ...config.settings, electionTimeoutMillis }
        await command(member, { replSetReconfig: { ...config, settings, version: config.version + 1 } })
      }),
    /** Answers how often the fail point has fired so far. */
    async failPoint(member, name, mode, data = {}) {
      return (await command(member, { configureFailPoint: name, mode, data })).count
    },
  }
}
