import { expect, test } from 'vitest'
import { installedApp } from '../app.js'

const { run, reportOn } = installedApp()
const printedBy = (...args) => JSON.parse(run(process.execPath, ...args))
const after = (statement) => ['--import', `data:text/javascript,${encodeURIComponent(statement)}`]

test('every plan of the checksum keeps its bits when it is hot', () => {
  expect(printedBy('all-hot.js')).toEqual(reportOn('wasm').checksums)
})

test('the bits do not depend on the functions that the language lets each host approximate', () => {
  const skew = `for (const name of ['cos', 'sin', 'tan', 'atan2', 'exp', 'pow', 'hypot', 'cbrt']) {
    const own = Math[name]
    Math[name] = (...values) => own(...values) * (1 + 2 ** -52)
  }`
  expect(printedBy(...after(skew), 'reference.js')).toEqual({
    wasm: reportOn('wasm').checksums,
    js: reportOn('js').checksums,
  })
})
