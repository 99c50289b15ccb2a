import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'

/** Listens for a moment and answers with the port, which the system chooses when given 0. */
export async function probePort(port: number, host: string): Promise<number> {
  const server = createServer((socket) => socket.destroy())
  await once(server.listen(port, host), 'listening')
  const address = server.address() as AddressInfo
  await once(server.close(), 'close')
  return address.port
}
