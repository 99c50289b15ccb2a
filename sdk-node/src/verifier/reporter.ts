import { type GrantlineError, isOutage } from '../errors.ts'

/** A fault that will not mend itself must show somewhere, even if nobody awaits `ready()`. */
function warnOnce(): (error: GrantlineError) => void {
  let warned = false
  return (error) => {
    if (warned || isOutage(error)) return
    warned = true
    process.emitWarning(error.message, { type: 'GrantlineWarning', code: error.code })
  }
}

/** Passes failures to the user's `onError`, whose own failure must not stop the retries. */
export function reporter(onError = warnOnce()): (error: unknown) => void {
  return (error) => {
    Promise.resolve(error as GrantlineError)
      .then(onError)
      .catch((thrown) => process.emitWarning(`onError threw: ${thrown}`, 'GrantlineWarning'))
  }
}
