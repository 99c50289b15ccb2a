import { expect, test } from 'vitest'
import { CATALOGUE_SECTIONS } from '../../platform/src/contracts/errors/catalogue.ts'

const REGENERATE = 'npm test -- docs/errors --update'

const INTRODUCTION = `# Errors

<!-- Generated from the error catalogue. Edit that, then run: ${REGENERATE} -->

Every error has an id that never changes. Look it up here, or at \`/errors/{id}\` on the server.

| Error from | The id is in |
|---|---|
| An OAuth endpoint | \`error_uri\`, next to \`error\` and \`error_description\` |
| The management API | \`code\` |
| A hosted page | The link on the page |

Some ids, such as \`password_wrong\` and \`client_secret_wrong\`, would help an attacker. The caller gets a
general id, and only the tenant's [event](events.md#why-was-a-request-refused) has the exact one.
The status does not apply to an error that is sent to a redirect URI.
`

const cell = (text) => text.replace(/[|<*\\]/g, '\\$&')

function section([title, entries]) {
  const rows = Object.entries(entries).map(
    ([id, { status, error, description, fix }]) =>
      `| \`${id}\` | ${status} \`${error}\` | ${cell(description)} | ${cell(fix)} |\n`,
  )
  return `## ${title}\n\n| Id | Status and OAuth error | Cause | Fix |\n|---|---|---|---|\n${rows.join('')}`
}

test(`docs/errors.md matches the catalogue (to regenerate it: ${REGENERATE})`, async () => {
  const page = [INTRODUCTION, ...Object.entries(CATALOGUE_SECTIONS).map(section)].join('\n')
  await expect(page).toMatchFileSnapshot('../../docs/errors.md')
})
