import { json } from 'node:stream/consumers'
import { build, preview } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { installedApp } from './app.js'

const POLICIES = [
  { policy: 'no policy', backend: 'wasm' },
  { policy: "script-src 'self'", backend: 'js' },
  { policy: "script-src 'self' 'wasm-unsafe-eval'", backend: 'wasm' },
]

/** The tests of a default Vite build in a browser. `open` shows an address until the end of the test. */
export function testInBrowser(name, open) {
  const project = installedApp()
  const site = { root: project.folder, configFile: false, logLevel: 'error' }
  beforeAll(() => build(site))

  describe.each(POLICIES)(`a default Vite build in ${name}, with $policy`, ({ policy, backend }) => {
    let server, deliver
    // The page posts its report, so a browser needs no driver.
    const reports = {
      name: 'reports',
      configurePreviewServer({ middlewares }) {
        middlewares.use('/report', async (request, response) => {
          const report = await json(request)
          response.end(() => deliver(report))
        })
      },
    }
    beforeAll(async () => {
      const headers = policy === 'no policy' ? {} : { 'Content-Security-Policy': policy }
      server = await preview({ ...site, plugins: [reports], preview: { host: '127.0.0.1', port: 0, headers } })
    })
    afterAll(() => server?.close())

    async function reportFrom(place) {
      const report = new Promise((resolve) => (deliver = resolve))
      await open(`${server.resolvedUrls.local[0]}#${place}`)
      return report
    }

    test.each(['page', 'worker', 'worklet'])(`in the %s: ${backend}`, async (place) => {
      expect(await reportFrom(place)).toEqual(project.reportOn(backend))
    })
  })
}
