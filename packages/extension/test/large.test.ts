import { plan } from '@flotkit/core'
import {
  applyEntries,
  MODES,
  noise,
  relativeError,
  sampled,
  seeded,
  SIXTEEN,
  trigonometricEntry,
} from '@flotkit/test-reference'
import { expect, test } from 'vitest'
import { call, registry } from './sixteen'

/** Primes, prime powers, lengths with large factors, and lengths whose 2N ∓ 1 or N ∓ 1 are such. */
const MIDDLE = [67, 94, 121, 128, 129, 148, 169, 243, 257, 359, 360, 682, 685, 1009, 1369, 2018]

function checkRows(id, length, rows, modes) {
  const x = noise(length)
  for (const inverse of [false, true]) {
    const expected = applyEntries(trigonometricEntry(id, length, { norm: 'ortho', inverse }), x, rows)
    for (const { backend, precision, Floats, tolerance } of modes) {
      const result = call(id, Floats.from(x), { norm: 'ortho', inverse, backend })
      // Orthonormal coefficients have the samples' mean square of 1/3, which a few rows would only estimate.
      const error = Math.sqrt((3 * rows.reduce((sum, k, i) => sum + (result[k] - expected[i]) ** 2, 0)) / rows.length)
      const label = `${id} of ${length}, inverse ${inverse}, ${backend} ${precision}`
      expect(error, label).toBeLessThan(tolerance)
      // The sampled rows pin the convention, and the way back reaches every other row.
      if (inverse)
        expect(relativeError(call(id, result, { norm: 'ortho', backend }), x), label).toBeLessThan(1.5 * tolerance)
    }
  }
}

function sampleRows(length, count) {
  const random = seeded(length)
  return [0, 1, length >> 1, length - 1, ...Array.from({ length: count - 4 }, () => random.below(length))]
}

test.each(SIXTEEN)('%s is exact at awkward lengths', (id) => {
  // JavaScript computes in f64 whatever the precision, so the quick run leaves out its f32.
  const modes = [...MODES.slice(0, 2), ...sampled(MODES.slice(2), 2)]
  for (const length of MIDDLE) checkRows(id, length, sampleRows(length, 60), modes)
})

test('those lengths reach every algorithm', () => {
  const outline = SIXTEEN.flatMap((id) =>
    MIDDLE.map((length) => plan(registry.get(id), { shape: [length] }).describe()),
  ).join()
  const algorithms = [
    'mixed-radix',
    'Bluestein',
    ' Rader FFT',
    'real Rader',
    'symmetric Rader',
    'symmetric FFT',
    'real radix',
  ]
  for (const name of [
    ...algorithms,
    'about the centre',
    'whole extension',
    'between permutations',
    'half the length',
    'side by side',
  ]) {
    expect(outline).toContain(name)
  }
})

test.each(sampled(SIXTEEN, 3))('%s is exact past 46,341, where squares leave 32 bits', (id) => {
  // A prime, and 37³. JavaScript computes in f64 whatever the precision, so its f32 would add nothing.
  for (const length of sampled([46_349, 50_653], 2, SIXTEEN.indexOf(id) >> 1))
    checkRows(id, length, sampleRows(length, 24), MODES.slice(0, 3))
})

test.each(sampled(['dct-2', 'dct-1', 'dst-4', 'dst-7'], 4))('%s is exact at 2²⁰', (id) => {
  checkRows(id, 2 ** 20, sampleRows(2 ** 20, 12), id === 'dct-2' ? MODES : MODES.slice(0, 2))
})
