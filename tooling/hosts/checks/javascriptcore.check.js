// Safari's engine. Needs the `jsc` of Debian's `libjavascriptcoregtk-4.0-bin`, or another named in JSC.

import { bundle } from '@flotkit/packaging/consumer/bundle.js'
import { expect, test } from 'vitest'
import { installedApp } from '../app.js'

const app = installedApp()

test.each([
  { backend: 'wasm', prelude: '' },
  { backend: 'js', prelude: 'delete globalThis.WebAssembly;' },
])('JavaScriptCore: $backend', ({ backend, prelude }) => {
  app.write('bundled.js', prelude + bundle(app, "import './print.js'").code)
  expect(JSON.parse(app.run(process.env.JSC ?? 'jsc', '-m', 'bundled.js'))).toEqual(app.reportOn(backend))
})
