import type { Context } from './context.ts'
import { AuthError } from './errors.ts'
import type { SignInOptions } from './options.ts'
import { findAttempt, finishSignIn, startSignIn } from './sign-in.ts'
import type { User } from './user.ts'

const WIDTH = 480
const HEIGHT = 680

export async function signInWithPopup(context: Context, asked?: SignInOptions): Promise<User> {
  const left = screenX + (outerWidth - WIDTH) / 2
  const top = screenY + (outerHeight - HEIGHT) / 2
  // Before anything is awaited, or the browser no longer counts it as part of the user's click.
  const popup = window.open('', '_blank', `width=${WIDTH},height=${HEIGHT},left=${left},top=${top}`)
  if (!popup) {
    throw new AuthError('popup_blocked', 'The popup was blocked. Call this from a click, or use signIn().')
  }
  try {
    const { url, state } = await startSignIn(context, asked, true)
    if (!popup.closed) popup.location.replace(url)
    // The popup stores its answer and then closes, so there is no message for the closing to overtake.
    while (!popup.closed) await new Promise((resolve) => setTimeout(resolve, 100))
    const attempt = await findAttempt(context, state)
    if (!attempt?.response && !attempt?.succeeded) {
      throw new AuthError('popup_closed', 'The popup was closed. Let the user try again.')
    }
    return (await finishSignIn(context, state, attempt.response ?? '')).user
  } finally {
    popup.close()
  }
}
