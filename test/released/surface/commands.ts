import { partName } from './surface.ts'

const valuesOf = (choices) => choices?.map((choice) => JSON.stringify(choice)) ?? ['string']

/** Adds a Commander command and those below it, each as a function of its flags and arguments. */
export function addCommand(surface, command, above = 'command') {
  const name = `${above} ${command.name()}`
  const input = {}
  for (const option of command.options) {
    const values = option.required || option.optional ? valuesOf(option.argChoices) : []
    const type = option.required ? values : ['true', ...values]
    if (option.long) input[partName(option.long, option.mandatory)] = type
    if (option.short) input[partName(option.short, false)] = type
    if (option.envVar) surface.add(`setting ${option.envVar}`)
  }
  for (const [index, { required, variadic, argChoices }] of command.registeredArguments.entries()) {
    input[partName(`argument ${index + 1}`, required)] = valuesOf(argChoices)
    if (variadic) input['further arguments?'] = valuesOf(argChoices)
  }
  surface.add(name, surface.shape({ '(0)': surface.shape(input) }))
  for (const below of command.commands) addCommand(surface, below, name)
}
