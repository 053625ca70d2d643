import { basisMatrix, plan, verifyTransform } from '@flotkit/core'
import { klt, kltFromData } from '@flotkit/klt'
import { expect, test } from 'vitest'

const range = (length) => Array.from({ length }, (_, n) => n)
const closeTo = (values, digits = 12) => values.map((value) => expect.closeTo(value, digits))
const matrixOf = (transform) => [...basisMatrix(transform, transform.eigenvalues.length, { norm: 'ortho' })]

test.each([1, 2, 5, 16, 37])('the KLT of a random walk of %i steps is the DST-7', (length) => {
  const transform = klt(range(length).map((i) => range(length).map((j) => 1 + Math.min(i, j))))
  const angle = (k) => (Math.PI * (2 * k + 1)) / (2 * length + 1)
  const sines = range(length).flatMap((k) => range(length).map((n) => Math.sin(angle(k) * (n + 1))))
  expect(matrixOf(transform)).toEqual(
    closeTo(
      sines.map((sine) => (2 * sine) / Math.sqrt(2 * length + 1)),
      10,
    ),
  )
  expect(transform.eigenvalues).toEqual(
    closeTo(
      range(length).map((k) => 0.25 / Math.sin(angle(k) / 2) ** 2),
      10,
    ),
  )
  expect(verifyTransform(transform)).toMatchObject({ ok: true, lengths: [length] })
})

test.each([1e-200, 1, 1e200])('a covariance scaled by %d has the same basis', (scale) => {
  const transform = klt([2, -1, -1, 2].map((entry) => entry * scale))
  expect(matrixOf(transform)).toEqual(closeTo([1, -1, 1, 1].map((sign) => sign * Math.SQRT1_2)))
  expect(transform.eigenvalues.map((value) => value / scale)).toEqual(closeTo([3, 1]))
})

test.each([0, 1])('a singular covariance of all %is still gives a whole basis', (entry) => {
  const transform = klt(Array(36).fill(entry))
  expect(transform.eigenvalues).toEqual(closeTo([6 * entry, 0, 0, 0, 0, 0]))
  expect(verifyTransform(transform).failures).toEqual([])
})

test('data gives its principal axes, about its mean or about zero', () => {
  const points = [-1, 1].flatMap((along) => [-1, 1].map((across) => [6 * along - 4 * across, 8 * along + 3 * across]))
  const shifted = points.map(([x, y]) => [x + 16, y - 12])
  for (const transform of [kltFromData(shifted), kltFromData(Int8Array.from(shifted.flat()), { length: 2 })]) {
    expect(transform.eigenvalues).toEqual(closeTo([100, 25]))
    expect(matrixOf(transform)).toEqual(closeTo([0.6, 0.8, 0.8, -0.6]))
  }
  expect(kltFromData(shifted, { center: false }).eigenvalues).toEqual(closeTo([425, 100], 11))
})

test('it has a name, takes its own length only, and cannot be changed through its basis', () => {
  const transform = klt([2, 1, 1, 2])
  expect(transform).toMatchObject({ id: 'klt', title: 'KLT' })
  expect(klt([1], { id: 'voice' })).toMatchObject({ id: 'voice', title: 'voice' })
  expect(() => plan(transform, { shape: [3] })).toThrow(/must be 2, that of its covariance/)
  transform.basis(0, 2).fill(0)
  expect([...transform.basis(0, 2)]).toEqual(closeTo([Math.SQRT1_2, Math.SQRT1_2]))
})

test.each([
  [() => klt([1, 0, 1]), 'ERR_COVARIANCE', /3 numbers.*square/],
  [() => klt([[1, 0]]), 'ERR_COVARIANCE', /1×2/],
  [() => klt([[1, 0], [0]]), 'ERR_SHAPE', /row of 2/],
  [() => klt([1, 0.5, 0.2, 1]), 'ERR_COVARIANCE', /symmetric/],
  [() => klt([1, 2, 2, 1]), 'ERR_COVARIANCE', /eigenvalue -/],
  [() => klt([1, NaN, NaN, 1]), 'ERR_NOT_FINITE', /covariance\[1\].*NaN/],
  [() => klt([]), 'ERR_LENGTH', /covariance/],
  [() => klt(new Uint8Array(1025 ** 2)), 'ERR_LIMIT', /1024/],
  [() => klt([1], { name: 'x' }), 'ERR_OPTION', /name/],
  [() => kltFromData([1, 2, 3]), 'ERR_LENGTH', /length.*undefined/],
  [() => kltFromData([1, 2, 3], { length: 2 }), 'ERR_LENGTH', /divide/],
  [() => kltFromData([[1, 2]], { length: 1 }), 'ERR_LENGTH', /hold 2/],
  [() => kltFromData([[1e200], [0]]), 'ERR_NOT_FINITE', /overflow/],
])('bad input %# is named', (call, code, message) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }))
})

test.each([36, 64, 100])('the covariance of a flat picture, of rank 1 and size %i, has an orthogonal KLT', (length) => {
  const transform = klt(new Float64Array(length * length).fill(81))
  const [first, ...others] = plan(transform, { shape: [length], norm: 'ortho' }).forward(
    new Float64Array(length).fill(1),
  )
  expect([first, ...others]).toEqual(closeTo([Math.sqrt(length), ...others.map(() => 0)]))
})
