import { type ComponentProps, useId } from 'react'

interface EntryProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string
  choices?: string[]
  value: string
  onChange: (value: string) => void
}

/** Looks like the console's fields, which would bring its sign-in client along. */
export function Entry({ label, choices = [], value, onChange, ...input }: EntryProps) {
  const id = useId()
  const control = {
    id,
    value,
    className: 'mono',
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  }
  return (
    <div className="field">
      <div className="field-label">
        <label htmlFor={id}>{label}</label>
      </div>
      {choices.length > 0 ? (
        <select {...control}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input autoComplete="off" autoCapitalize="none" spellCheck={false} {...input} {...control} />
      )}
    </div>
  )
}
