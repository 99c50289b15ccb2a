import { openTenant } from '@grantline/platform/services/across-tenants/directory'
import { ownTrace } from '@grantline/platform/services/context'
import { continueImports } from '@grantline/platform/services/imports/run'
import { bearer, send, succeeded } from '../support/http.ts'

// Hashes of OLD_PASSWORD, made with Python's bcrypt, argon2-cffi and hashlib.
export const OLD_PASSWORD = 'pässword 1'
export const SALT = '8PHy8/T19vf4+fr7/P3+/w=='
export const HASHES = {
  bcrypt: '$2b$04$aj4IckBObEdqx2jS10iz5OOwBI.PUmHfCYGlQQbEYJrKUEjak208y',
  aspNet2: 'APDx8vP09fb3+Pn6+/z9/v/MPTvQo/siJjUXWlUnEdMyMtpEyUoH1qDC9TciSdmAgA==',
  aspNet3: 'AQAAAAIAAAPoAAAAEPDx8vP09fb3+Pn6+/z9/v/wNoDTbNrUaMBjNdDxpWqVhR48GHhpnHCmt+g6sPfrHA==',
  argon2Key: 'Oos49HvUfXOxdtX1RhKgJLcMNB8MVC8RBQb3ibbLqLc=',
  pbkdf2Key: 'uHRDnj1pGfx3hUId5sIEZfiPE0rBTJhLp/8gpTkzCjoCDfzFYRjDm3zmWrvRq5Tdh87Ge5Mi+21XnS/j/pku1Q==',
}

export const jsonLines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('')

export const counted = (counts) => ({ created: 0, existing: 0, failed: 0, warnings: 0, ...counts })

export const contextOf = ({ grantline, slug }) => openTenant(grantline.platform, slug, ownTrace())

export async function upload(tenant, body, query = '', headers = {}) {
  return send(`${tenant.base}/imports${query}`, {
    method: 'POST',
    body,
    headers: { ...bearer(await tenant.token()), ...headers },
  })
}

/** The import as it stands, with each problem as `line: cause`. */
export async function reportOf(tenant, { id }) {
  const [job, { data }] = await Promise.all([
    tenant.get(`/imports/${id}`),
    tenant.get(`/imports/${id}/problems`),
  ])
  return { ...job, problems: data.map(({ line, cause }) => `${line}: ${cause}`) }
}

/** Does the worker's job, turn after turn. */
export async function finishImports(tenant) {
  const context = await contextOf(tenant)
  while ((await continueImports(context)) === 'more');
}

/** Uploads a file, and does the worker's job. */
export async function importFile(tenant, ...request) {
  const job = succeeded(await upload(tenant, ...request))
  await finishImports(tenant)
  return reportOf(tenant, job)
}

/** As the bytes that were sent, since reading them as text would drop a byte-order mark. */
export async function exportFile(tenant, format, { withSecrets = false } = {}) {
  const headers = { ...bearer(await tenant.token()), 'content-type': 'application/json' }
  const response = await (withSecrets
    ? fetch(`${tenant.base}/exports/users-with-secrets`, {
        method: 'POST',
        headers,
        body: JSON.stringify({ format }),
      })
    : fetch(`${tenant.base}/exports/users?format=${format}`, { headers }))
  const file = Buffer.from(await response.arrayBuffer())
  if (!response.ok) throw new Error(`The export answered ${response.status}: ${file}`)
  return file
}
