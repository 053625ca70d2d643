import { expect, test } from 'vitest'
import { installedApp } from '../app.js'

const { run, reportOn } = installedApp()
const printedBy = (...args) => JSON.parse(run(process.execPath, ...args))

test(`Node ${process.version}: wasm`, () => {
  expect(printedBy('print.js')).toEqual(reportOn('wasm'))
})

test(`Node ${process.version} without WebAssembly: js`, () => {
  expect(printedBy('--import', 'data:text/javascript,delete globalThis.WebAssembly', 'print.js')).toEqual(
    reportOn('js'),
  )
})

test('the back ends give the same bits in f64', () => {
  expect(reportOn('js').checksums.f64).toBe(reportOn('wasm').checksums.f64)
})
