import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** A way to one of the run's engines, on which connections can go silent without closing. */
export async function startSilentProxy(url) {
  const [, scheme, address, rest] = /^(\w+):\/\/([^/?]*)(.*)$/.exec(url)
  const [host, port] = decodeURIComponent(address || rest).split(':')
  const links = new Set()
  let trigger

  const server = createServer({ noDelay: true }, (near) => {
    const far = connect(port ? { host, port: Number(port) } : { path: host })
    const link = { near, far, held: undefined }
    links.add(link)
    for (const socket of [near, far]) socket.on('error', () => {})
    near.on('close', () => link.held || far.destroy())
    near.on('data', (bytes) => {
      if (trigger?.test(bytes.toString('latin1'))) silence(link)
      if (link.held) link.held.push(bytes)
      else far.write(bytes)
    })
    far.pipe(near)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  /** It reads no more either, so a large command cannot leave its sender. */
  function silence(link) {
    link.held ??= []
    link.far.unpipe().resume()
    link.near.pause()
  }

  const own = `127.0.0.1:${server.address().port}`
  return {
    url: scheme === 'mongodb' ? `mongodb://${own}${rest}` : `redis://${own}`,
    /** Every connection that is open now. New ones work. */
    silenceAll: () => links.forEach(silence),
    /** Each connection on which a command matches, until this is called with none. */
    silenceAt(pattern) {
      trigger = pattern
    },
    /** The engine gets the commands that were held up, though their senders have gone. */
    deliverLate() {
      for (const { far, held = [] } of links) for (const bytes of held.splice(0)) far.write(bytes)
    },
    close() {
      server.close()
      for (const { near, far } of links) for (const socket of [near, far]) socket.destroy()
    },
  }
}
