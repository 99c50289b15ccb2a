import { type ReactNode, useState } from 'react'
import { DialogButton, type DialogButtonProps, FormDialog } from './dialog.tsx'
import { TextField } from './field.tsx'
import type { Submission } from './form.tsx'

interface Confirmation<Result> extends Submission<Result> {
  /** A question: "Delete Shop?" */
  title: string
  description?: ReactNode
  /** What goes with it, a sentence each. */
  consequences: string[]
  submitLabel: string
  /** For what cannot be made again: this has to be typed first. */
  typeToConfirm?: string
  /** Fields that change what is done. */
  choices?: ReactNode
}

export function ConfirmDialog<Result>(props: Confirmation<Result> & { onClose: () => void }) {
  const { consequences, typeToConfirm, choices, ...dialog } = props
  const [typed, setTyped] = useState('')
  return (
    <FormDialog {...dialog} danger blocked={typeToConfirm !== undefined && typed.trim() !== typeToConfirm}>
      <ul className="consequences">
        {consequences.map((consequence) => (
          <li key={consequence}>{consequence}</li>
        ))}
      </ul>
      {choices}
      {typeToConfirm !== undefined && (
        <TextField
          name="confirmation"
          label={`Type ${typeToConfirm} to confirm`}
          mono
          value={typed}
          onChange={setTyped}
        />
      )}
    </FormDialog>
  )
}

/** The button of a destructive action, with its confirmation. */
export function ConfirmButton<Result>(props: Confirmation<Result> & Omit<DialogButtonProps, 'children'>) {
  const { label, needs, icon, small, variant = 'caution', ...confirmation } = props
  return (
    <DialogButton {...{ label, needs, icon, small, variant }}>
      {(close) => <ConfirmDialog {...confirmation} onClose={close} />}
    </DialogButton>
  )
}
