import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { bundle } from './bundle.ts'

test('both entry points and their dependencies, React aside, gzip to at most 12,000 bytes', async () => {
  const everything = "export * from '@grantline/browser'; export * from '@grantline/browser/react'"
  const code = await bundle(everything, { minify: true, external: ['react'] })

  expect(code).toContain('code_verifier')
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(12_000)
})
