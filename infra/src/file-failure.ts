import { FileError } from '@grantline/platform/lib/text-files'
import { LaunchError } from './launch-error.ts'

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'This user may not open it.',
  ENOSPC: 'The disk is full.',
}

/** Names the file, for the failures that are about it. Any other comes back as it is. */
export function fileFailure(path: string, error: unknown): unknown {
  const cause = error instanceof FileError ? error.message : CAUSES[(error as { code?: string }).code ?? '']
  return cause ? new LaunchError(`${path}: ${cause}`) : error
}

export const aboutFile = <Result>(path: string, work: Promise<Result>) =>
  work.catch((error) => Promise.reject(fileFailure(path, error)))
