// The run that every host must pass. It uses nothing but the language, and takes its expected values from the sums.

import { plan } from '@flotkit/core'
import { dct, dctType } from '@flotkit/dct'
import { dft } from '@flotkit/dft'
import { dstType } from '@flotkit/dst'
import { createMdct } from '@flotkit/mdct'
import { convert, definition, MODES, noise, relativeError, SIXTEEN } from '@flotkit/test-reference'
import { checksum } from './checksum.js'
import { countCompiles } from './compiles.js'

/** Transform, length, and the algorithm that the case is there to reach. */
const CASES = [
  ['dft', 360, 'mixed-radix'],
  ['dft', 257, 'Rader'],
  ['dft', 347, 'Bluestein'],
  ['dct-2', 360, 'mixed-radix'],
  ['dct-2', 257, 'Rader'],
  ...SIXTEEN.map((id) => [id, 45]),
]

/** Several times the number of runs after which a plan of 256 gets code of its own. */
const HOT_RUNS = 50_000

const transformOf = (id) => (id === 'dft' ? dft : (id.startsWith('dct') ? dctType : dstType)(Number(id.at(-1))))
const expected = (id, x, options) => definition(id, options)({ re: x, im: new Float64Array(x.length) })

function check(what, actual, wanted, tolerance) {
  const error = relativeError(actual, actual.re ? wanted : wanted.re)
  if (!(error <= tolerance)) throw new Error(`${what}: the relative error is ${error}.`)
}

function checkCase([id, length, algorithm = ''], { precision, Floats, tolerance }) {
  const what = `${id} of ${length} in ${precision}`
  const planned = plan(transformOf(id), { shape: [length], precision })
  if (!planned.describe().includes(algorithm)) throw new Error(`${what} does not reach ${algorithm}.`)
  const x = noise(length)
  check(what, planned.forward(convert(Floats, x)), expected(id, x), tolerance)
  check(`inverse ${what}`, planned.inverse(convert(Floats, x)), expected(id, x, { inverse: true }), tolerance)
  return planned.backend
}

/** Runs a plan of DCT-2 at 256 until it is hot, checks it, and tells whether that made it compile a module. */
export function checkHot(planned, tolerance = MODES[0].tolerance) {
  const x = noise(256)
  const out = planned.forward(x)
  const compiles = countCompiles(() => {
    for (let run = 0; run < HOT_RUNS; run++) planned.forward(x, out)
  })
  check('a hot plan', planned.forward(x), expected('dct-2', x), tolerance)
  return compiles > 0
}

/** Nothing may be compiled in either direction, at first or when hot. */
function checkRealtime() {
  const x = noise(256)
  const [out, back] = [new Float64Array(256), new Float64Array(256)]
  const planned = plan(dctType(2), { shape: [256], realtime: true })
  const stream = createMdct({ size: 256 })
  const compiles = countCompiles(() => {
    for (let run = 0; run < HOT_RUNS / 5; run++) {
      stream.inverse(stream.forward(x, out), back)
      planned.inverse(planned.forward(x, out), back)
    }
  })
  if (compiles > 0) throw new Error(`Calls in real time compiled ${compiles} modules.`)
  check('a realtime plan', out, expected('dct-2', x), MODES[0].tolerance)
  return [planned.backend, stream.backend]
}

function demandWasm() {
  try {
    return plan(dft, { shape: [100], backend: 'wasm' }).backend
  } catch (error) {
    return error.code
  }
}

/** Gives what the host did, or the first failure as text, which every host can send back. */
export function conform() {
  try {
    const modes = MODES.filter(({ backend }) => backend === 'wasm')
    const backends = new Set(modes.flatMap((mode) => CASES.map((each) => checkCase(each, mode))))
    for (const backend of checkRealtime()) backends.add(backend)
    check('dct', dct(noise(8)), expected('dct-2', noise(8)), modes[0].tolerance)
    const recompiled = modes.map(({ precision, tolerance }) =>
      checkHot(plan(dctType(2), { shape: [256], precision }), tolerance),
    )
    // Where the host has stopped compiling, no plan can become hot.
    const heating = recompiled.every(Boolean) ? {} : { heatEvery: 0 }
    const checksums = Object.fromEntries(modes.map((mode) => [mode.precision, checksum(mode, heating)]))
    return { backends: [...backends], recompiled, demandingWasm: demandWasm(), checksums }
  } catch (error) {
    return { failure: `${error}\n${error.stack}` }
  }
}
