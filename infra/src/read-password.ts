import { createInterface } from 'node:readline'
import askHidden from '@inquirer/password'
import { LaunchError } from './launch-error.ts'
import { Interrupted } from './lifetime.ts'

/** Asks at a terminal, twice because the typing is hidden; otherwise takes the first line of standard input. */
export async function readPassword(message: string): Promise<string> {
  if (process.stdin.isTTY) {
    const password = await ask(message)
    if (password !== (await ask('Once more:'))) throw new LaunchError('The two passwords differ.')
    return password
  }
  for await (const line of createInterface({ input: process.stdin })) return line
  throw new LaunchError('No password was given. Pipe it to standard input, or pass --password.')
}

function ask(message: string): Promise<string> {
  return askHidden({ message }, { output: process.stderr }).catch((error: Error) => {
    throw error.name === 'ExitPromptError' ? new Interrupted('Nothing was created.') : error
  })
}
