import { isDeepStrictEqual } from 'node:util'
import { send, succeeded } from '../../support/http.ts'

const TENANT = '/v1/tenants/{slug}'

/** `[path, answer]` for each JSON read under the tenant, with the ids that its lists give. */
export async function answersOf(tenant) {
  const { paths } = succeeded(await send(`${tenant.grantline.url}/openapi.json`))
  const reads = Object.keys(paths)
    .filter((path) => path.startsWith(TENANT) && paths[path].get?.responses[200]?.content['application/json'])
    .map((path) => path.slice(TENANT.length))
  const answers = []
  async function visit(template, listed) {
    const [, list, parameter, rest] = /^(.*?)\/\{(\w+)\}(.*)$/.exec(template) ?? []
    if (list) {
      for (const item of (await tenant.get(`${list}?limit=100`)).data)
        await visit(`${list}/${encodeURIComponent(item[parameter])}${rest}`, item)
      return
    }
    const first = await tenant.get(template)
    const path = first.nextCursor ? `${template}?limit=100` : template
    const answer = first.nextCursor ? await tenant.get(path) : first
    // Most items are no more than their entry in the list.
    if (!isDeepStrictEqual(answer, listed)) answers.push([path, answer])
  }
  for (const template of reads) await visit(template)
  return answers
}
