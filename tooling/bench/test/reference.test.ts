import { describe, expect, it } from 'vitest'
import { relativeError, sampledError } from '../src/check'
import { inputOf } from '../src/problem'
import { blockSpectrum, curveOf } from '../src/reference/block-spectrum'
import { sampleOf } from '../src/reference/direct-sum'
import { expectedOf, referenceArray, referenceLine } from '../src/reference/expected'
import { fold, pieceOf } from '../src/reference/fold'
import { idsOfTypes } from '../src/reference/sinusoids'

const closeTo = (values) => values.map((value) => expect.closeTo(value, 12))

describe('the reference', () => {
  it.each([...idsOfTypes(1, 2, 3, 4, 5, 6, 7, 8), 'rfft', 'dft'])('agrees with the direct sum for %s', (transform) => {
    for (const length of [2, 7, 16, 101]) {
      const problem = { transform, shape: [length] }
      expect(sampledError(expectedOf(problem), sampleOf(problem, 1000))).toBeLessThan(3e-15)
    }
  })

  it.each([
    ['dct-2', [1, 2, 3], [12, -2 * Math.sqrt(3), 0]],
    ['rfft', [1, 2, 3, 4], [10, 0, -2, 2, -2, 0]],
    ['hartley', [1, 2, 3, 4], [10, -4, -2, 0]],
    ['haar', [1, 2, 3, 4], [10, -4, -Math.SQRT2, -Math.SQRT2]],
  ])('gives the worked example of %s', (transform, x, expected) => {
    expect([...referenceLine(transform, Float64Array.from(x))]).toEqual(closeTo(expected))
  })

  it.each([
    [{ shape: [2, 4], axes: [0] }, [12, 16, 20, 24, ...Array(4).fill(-4 * Math.SQRT2)]],
    [{ shape: [2, 4], block: 2 }, [56, -4 * Math.SQRT2, 88, -4 * Math.SQRT2, -16 * Math.SQRT2, 0, -16 * Math.SQRT2, 0]],
  ])('gives the worked example of %o', (layout, expected) => {
    const x = Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8)
    expect([...referenceArray({ transform: 'dct-2', ...layout }, x)]).toEqual(closeTo(expected))
  })

  it.each([
    { shape: [6, 200], axes: [1] },
    { shape: [5, 7, 3], axes: [0, 2] },
    { shape: [8, 12], block: 4 },
  ])('finds one wrong value of %o in the folded result', (layout) => {
    const problem = { transform: 'dst-3', ...layout }
    const expected = referenceArray(pieceOf(problem), fold(problem, inputOf(problem)))
    const result = expectedOf(problem).slice()
    expect(relativeError(fold(problem, result), expected)).toBeLessThan(1e-14)
    result[77] += 1e-6
    expect(relativeError(fold(problem, result), expected)).toBeGreaterThan(1e-10)
  })

  it('has k sign changes in row k of the Hadamard matrix', () => {
    const impulse = (n) => new Float64Array(16).fill(1, n, n + 1)
    const columns = Array.from({ length: 16 }, (_, n) => referenceLine('hadamard', impulse(n)))
    for (let k = 0; k < 16; k++) {
      expect(columns.filter((column, n) => n > 0 && column[k] === -columns[n - 1][k])).toHaveLength(k)
    }
  })

  it('loses nothing of a flat image until the last coefficient is zeroed', () => {
    const spectrum = blockSpectrum('dct-2', new Float64Array(16).fill(3), 4, 2)
    expect(curveOf(spectrum, 4, [0, 1])).toEqual(closeTo([0, 0, 0, 0, 9]))
  })
})
