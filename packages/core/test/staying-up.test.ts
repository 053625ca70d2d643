import { plan } from '@flotkit/core'
import { dct, dctType } from '@flotkit/dct'
import { applyEntries, MODES, noise, relativeError, sampled, trigonometricEntry } from '@flotkit/test-reference'
import { expect, test } from 'vitest'
import { runProgram } from './run-program'

const x = noise(101)
const expected = applyEntries(trigonometricEntry('dct-2', 101), x)

const CHURNS = [
  ['plans', 'wasm'],
  ['lengths', 'wasm'],
  ['lengths', 'js'],
]

test.each(sampled(CHURNS, 3))(
  'many %s on %s stay under 400 MB, and a held plan keeps working',
  async (work, backend) => {
    const report = await runProgram('churn', work, backend)
    expect(report.peakBytes).toBeLessThan(400e6)
    expect(report.backend).toBe(backend)
    expect(report.results.length).toBeGreaterThan(8)
    for (const result of report.results) expect(relativeError(result, expected)).toBeLessThan(1.5e-15)
  },
)

test.each(MODES)('a result and a plan outlive much larger transforms on $backend $precision', (mode) => {
  const { backend, precision, Floats, tolerance } = mode
  const held = plan(dctType(2), { shape: [101], backend, precision })
  const result = held.forward(x)
  // The first makes the shared memory grow, and the second gets a memory of its own.
  dct(new Floats(2 ** 22).fill(NaN), { shape: [2 ** 12, 2 ** 10], backend })
  dct(new Floats(2 ** 21).fill(NaN), { backend })
  expect(relativeError(result, expected)).toBeLessThan(tolerance)
  expect(relativeError(held.forward(x), expected)).toBeLessThan(tolerance)
})
