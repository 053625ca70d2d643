import { expect } from 'vitest'

export const range = (length) => Array.from({ length }, (_, n) => n)
export const sineWindow = (size) => range(2 * size).map((i) => Math.sin((Math.PI * (i + 0.5)) / (2 * size)))

export const SETTINGS = [
  { backend: 'wasm', precision: 'f64', tolerance: 2e-15 },
  { backend: 'wasm', precision: 'f32', tolerance: 6e-7 },
  { backend: 'js', precision: 'f64', tolerance: 2e-15 },
  { backend: 'js', precision: 'f32', tolerance: 6e-7 },
]

/** Seeded, and exact in both precisions. */
export function noise(length, seed = 1) {
  return range(length).map(() => Math.fround((seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1))
}

/** √(2/M) cos(π/M (i + ½ + M/2)(k + ½)), with the angle reduced exactly. */
function kernel(size, i, k) {
  const turn = (((2 * i + 1 + size) * (2 * k + 1) + 4 * size) % (8 * size)) - 4 * size
  return Math.sqrt(2 / size) * Math.cos((Math.PI * turn) / (4 * size))
}

/** Kahan's sum, so that the reference of a long frame is better than what it judges. */
function sum(count, term) {
  let [total, lost] = [0, 0]
  for (let i = 0; i < count; i++) {
    const next = term(i) - lost
    lost = total + next - total - next
    total += next
  }
  return total
}

/** Coefficient `at` of the flat result, by the defining sum. */
export function coefficient(x, window, at) {
  const size = window.length / 2
  const [t, k] = [Math.floor(at / size), at % size]
  return sum(2 * size, (i) => window[i] * (x[(t - 1) * size + i] ?? 0) * kernel(size, i, k))
}

/** Sample n of the inverse: the same sum over k, for the two frames that cover it, windowed and added. */
export function sample(coefficients, window, n) {
  const size = window.length / 2
  const part = (t) => {
    const i = n - (t - 1) * size
    return window[i] * sum(size, (k) => coefficients[t * size + k] * kernel(size, i, k))
  }
  return part(Math.floor(n / size)) + part(Math.floor(n / size) + 1)
}

export function expectClose(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length)
  const error = sum(expected.length, (n) => (actual[n] - expected[n]) ** 2)
  expect(Math.sqrt(error / sum(expected.length, (n) => expected[n] ** 2))).toBeLessThan(tolerance)
}

export function expectError(call, code, message) {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }))
}
