import { withoutChange } from '../storage/dump.ts'
import { bearer, sendJson } from '../support/http.ts'

/** A response in one line: its status, its code, and the paths of the fields that it blames. */
export function verdict({ status, body }) {
  return [status, body?.code, ...(body?.errors ?? []).map(({ path }) => path)].join(' ').trim()
}

/** The verdict on a request that must change nothing. */
export async function refused(tenant, method, path, body, headers = {}) {
  const all = { ...bearer(await tenant.token()), ...headers }
  return verdict(await withoutChange(tenant.grantline, () => sendJson(method, tenant.base + path, body, all)))
}

export const invalid = (...paths) => ['400 validation_failed', ...paths].join(' ')
