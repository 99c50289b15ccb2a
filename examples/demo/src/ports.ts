import { once } from 'node:events'
import { createServer } from 'node:net'
import { DemoError } from './demo-error.ts'

/** Three ports in a row, clear of the 4000 of `npm start`, and checked before anything slow begins. */
export async function choosePorts() {
  const first = Number(process.env.DEMO_PORT || 4100)
  if (!Number.isInteger(first) || first < 1024 || first > 65_533) {
    throw new DemoError('Set DEMO_PORT to a number from 1024 to 65533.')
  }
  const ports = { app: first, api: first + 1, grantline: first + 2 }
  for (const port of Object.values(ports)) {
    // A browser may take `localhost` to mean either.
    if ((await isTaken(port, '127.0.0.1')) || (await isTaken(port, '::1'))) {
      throw new DemoError(
        `Port ${port} is taken, perhaps by another demo. Stop what is using it, or set DEMO_PORT to the first of three free ports.`,
      )
    }
  }
  return ports
}

async function isTaken(port: number, host: string): Promise<boolean> {
  const probe = createServer((socket) => socket.destroy())
  try {
    await once(probe.listen(port, host), 'listening')
    await once(probe.close(), 'close')
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
  }
}
