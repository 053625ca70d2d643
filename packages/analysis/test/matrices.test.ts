import {
  approximate,
  ar1,
  codingGain,
  deviation,
  distanceFrom,
  matrixTransform,
  meanSquaredError,
  msaeCurve,
  separable,
} from '@flotkit/analysis'
import { expect, test } from 'vitest'
import { dct2, dft, expectClose, expectError, ramp, skewed, walk } from './setting'

test('a matrix may be flat or rows, and is copied', () => {
  const flat = Float64Array.of(1, 1, 1, -1)
  const transform = matrixTransform(flat, { id: 'pair', shape: [2, 2] })
  flat.fill(0)
  expect([[...transform.basis(1, 2)], transform.title, transform.orthogonal]).toEqual([[1, -1], 'pair', undefined])
})

test('a matrix that is not square, finite or invertible is refused by name', () => {
  const making = (matrix, shape) => () => matrixTransform(matrix, { id: 'm', shape })
  expectError(making([ramp(3), ramp(3)]), 'ERR_MATRIX', /square.*2×3/)
  expectError(making(ramp(16), [2, 8]), 'ERR_MATRIX', /square.*2×8/)
  expectError(making(ramp(16), [16]), 'ERR_MATRIX', /square.*list of 16/)
  expectError(making(ramp(5)), 'ERR_MATRIX', /square.*list of 5/)
  expectError(making([1, 2, NaN, 4]), 'ERR_MATRIX', /\[1\]\[0\].*NaN/)
  expectError(making({ re: [1], im: [1] }), 'ERR_MATRIX', /real/)
  expectError(making(ramp(9)), 'ERR_BASIS', /singular/)
  expectError(making([1, 2, 0, 0]), 'ERR_BASIS', /row 1 is all zero/)
})

test.each(['frequency', 'magnitude'])('without Parseval, the MSAE by %s is that of the rebuilt signal', (by) => {
  const [x, options] = [walk(9 * 10), { shape: [9, 10], block: 4, by }]
  for (const transform of [skewed, separable(dct2, skewed)]) {
    const rebuilt = ramp(17).map((zeroed) => meanSquaredError(x, approximate(transform, x, zeroed, options).samples))
    expectClose(msaeCurve(transform, x, options), rebuilt)
  }
})

test('gain and deviation of a 2×2 matrix, by hand', () => {
  // T = [[0, 1], [0.6, 0.8]] and T⁻¹ = [[−4/3, 5/3], [1, 0]], whose columns both have the squared length 25/9.
  const slanted = matrixTransform([0, 2, 3, 4], { id: 'slanted' })
  const gain = -10 * Math.log10((25 / 9) * Math.sqrt(1 + 0.96 * 0.5))
  expect(codingGain(slanted, ar1(2, 0.5))).toBeCloseTo(gain, 13)
  expect(codingGain(slanted, ar1([2, 2], 0.5), { block: [2, 2] })).toBeCloseTo(2 * gain, 13)
  expect(deviation(slanted, 2)).toBeCloseTo(0.8, 15)
  expect(deviation(dft, [3, 4])).toBeLessThan(1e-15)
})

test('the distance between a real and a complex matrix, at the scale of the covariance', () => {
  // Every row of the identity meets the DFT's of length 4 in ±1/2 or ±j/2; their real parts sum to 1.
  const identity = matrixTransform(ar1(4, 0), { id: 'identity' })
  const { errorEnergy, meanSquareError } = distanceFrom(
    identity,
    dft,
    ar1(4, 0).map((entry) => 5 * entry),
  )
  expectClose([errorEnergy, meanSquareError], [Math.PI * 6, (5 * 6) / 4])
})

test('known ends condition each row of a block', () => {
  expectClose(ar1(2, 0.5, { known: 'left' }), [0.75, 0.375, 0.375, 0.9375])
  expectClose(ar1([2, 2], 0.5, { known: 'right' }).subarray(0, 4), [0.9375, 0.375, 0.46875, 0.1875])
  expect([...ar1(1, 1, { known: 'both' })]).toEqual([0])
  expectError(() => ar1(2, 0.5, { known: 'top' }), 'ERR_OPTION', /known.*"top"/)
})
