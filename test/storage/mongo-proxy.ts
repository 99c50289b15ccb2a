import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** Stands between an instance and the run's MongoDB, so that a test can take the database away from it alone. */
export async function startMongoProxy(uri) {
  const [, address, rest] = /^mongodb:\/\/([^/?]+)(.*)$/.exec(uri)
  const [host, port] = decodeURIComponent(address).split(':')
  const sockets = new Set()
  let reachable = true
  let cutsAt
  let holds
  const held = []

  function cut() {
    reachable = false
    for (const socket of sockets) socket.destroy()
  }

  const server = createServer({ noDelay: true }, (near) => {
    if (!reachable) return near.destroy()
    const far = connect(port ? { host, port: Number(port) } : { path: host })
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket)
      socket
        .on('error', () => {})
        .on('close', () => {
          sockets.delete(socket)
          other.destroy()
        })
    }
    near.on('data', (bytes) => {
      const text = bytes.toString('latin1')
      if (cutsAt?.test(text)) return cut()
      if (!holds?.(text)) return far.write(bytes)
      near.pause()
      held.push(() => {
        far.write(bytes)
        near.resume()
      })
    })
    far.pipe(near)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    uri: `mongodb://127.0.0.1:${server.address().port}${rest}`,
    cut,
    /** Cuts instead of passing on the first command that matches. */
    cutAt(pattern) {
      cutsAt = pattern
    },
    /** Keeps back each command for whose text `test` is true, until `restore`. */
    holdIf(test) {
      holds = test
    },
    isHolding: () => held.length > 0,
    restore() {
      holds = undefined
      for (const passOn of held.splice(0)) passOn()
      reachable = true
      cutsAt = undefined
    },
    close() {
      cut()
      server.close()
    },
  }
}
