import type { SignedIn } from '../../../services/sign-in/sessions.ts'
import { noting } from '../conversation.ts'
import { type Step, wasAllowed, withDecision } from '../step.ts'

export const chooseAccount: Step<{ name: 'choose-account'; signedIn: SignedIn }> = {
  due(_, { demand, progress, signedIn }) {
    if (!signedIn || !demand.prompts.includes('select_account')) return undefined
    const isChosen = [progress.signedInSessionId, progress.chosenSessionId].includes(signedIn.session.id)
    return isChosen ? undefined : { name: 'choose-account', signedIn }
  },
  promptNone: 'login_required',
  openAnswers: {
    'choose-account': {
      take(posted) {
        const conversation = withDecision(posted)
        if (!wasAllowed(conversation, 'choose-account')) return conversation
        return noting(posted.context, conversation, { chosenSessionId: conversation.signedIn?.session.id })
      },
    },
  },
}
