import { defineTransform, plan, verifyTransform } from '@flotkit/core'
import { expect, test } from 'vitest'

const ofRows = (rows, more = {}) =>
  defineTransform({
    id: 'matrix',
    basis: (k) => rows[k],
    lengths: { description: `${rows.length}`, includes: (length) => length === rows.length },
    orthogonal: false,
    ...more,
  })
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) })
const largestError = (actual, expected) => Math.max(...Array.from(actual, (value, n) => Math.abs(value - expected[n])))

// With unit rows it is [[0, 1], [0.6, 0.8]], whose inverse is [[-4/3, 5/3], [1, 0]]. The zero needs a pivot.
const slanted = ofRows([
  [0, 2],
  [3, 4],
])
const runningSums = (length) => Array.from({ length }, (_, k) => Array.from({ length }, (_, n) => Number(n <= k)))

test.each([
  ['wasm', 'f64', 1e-15],
  ['js', 'f64', 1e-15],
  ['wasm', 'f32', 5e-7],
  ['js', 'f32', 5e-7],
])('the inverse is the true one, on %s in %s', (backend, precision, tolerance) => {
  const small = plan(slanted, { shape: [2], norm: 'ortho', backend, precision })
  expect(largestError(small.forward([1, 2]), [2, 2.2])).toBeLessThan(tolerance)
  expect(largestError(small.inverse([1, 0]), [-4 / 3, 1])).toBeLessThan(tolerance)

  // Coefficient k is the sum of k + 1 samples over √(k + 1), so the inverse is a weighted difference.
  const large = plan(ofRows(runningSums(50)), { shape: [50], norm: 'ortho', backend, precision })
  const differences = Array.from({ length: 50 }, (_, n) => Math.sqrt(n + 1) - Math.sqrt(n))
  expect(largestError(large.inverse(Array(50).fill(1)), differences)).toBeLessThan(20 * tolerance)
})

test('verifyTransform asks for an inverse, not for orthogonality or Parseval', () => {
  expect(verifyTransform(slanted)).toEqual({ ok: true, lengths: [2], failures: [] })
  const { failures } = verifyTransform(ofRows([...runningSums(3).slice(0, 2), [2, 1, 0]]))
  expect(failures).toMatchObject([{ check: 'invertibility', length: 3, message: expect.stringMatching(/singular/) }])
})

test('plain functions must hold the true inverse too', () => {
  const forward = ([a, b], output) => output.set([b, 0.6 * a + 0.8 * b])
  const withInverse = (inverse) => ({ ...slanted, functions: () => ({ norm: 'ortho', forward, inverse }) })
  const right = withInverse(([a, b], output) => output.set([(5 * b - 4 * a) / 3, a]))
  const transposed = withInverse(([a, b], output) => output.set([0.6 * b, a + 0.8 * b]))
  expect(verifyTransform(right).ok).toBe(true)
  expect(() => plan(right, { shape: [2] })).not.toThrow()
  expect(() => plan(transposed, { shape: [2] })).toThrow(refusal('ERR_TRANSFORM', /not undone/))
})

test('a singular, badly conditioned or complex basis is refused', () => {
  const planOf = (second) => () => plan(ofRows([[1, 1], second]), { shape: [2] })
  expect(planOf([3, 3])).toThrow(refusal('ERR_BASIS', /is singular/))
  expect(planOf([1, 1 + 1e-9])).toThrow(refusal('ERR_BASIS', /badly conditioned.*4e\+9/))
  expect(planOf({ re: [1, 0], im: [0, 1] })).toThrow(refusal('ERR_BASIS', /complex/))
  expect(() => ofRows([[1]], { orthogonal: 'no' })).toThrow(refusal('ERR_TRANSFORM', /orthogonal.*boolean/))
})

test('the refusal of a basis that is not orthogonal says how to go on', () => {
  const undeclared = { ...slanted, orthogonal: undefined }
  expect(() => plan(undeclared, { shape: [2] })).toThrow(refusal('ERR_BASIS', /rows 0 and 1.*orthogonal: false/))
  expect(verifyTransform(undeclared).failures[0].message).toMatch(/orthogonal: false/)
})
