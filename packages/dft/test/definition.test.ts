import { fft, ifft, irfft, rfft } from '@flotkit/dft'
import {
  alongAxis,
  convert,
  directDft,
  MODES,
  noise,
  NORMS,
  relativeError,
  sampled,
  seeded,
} from '@flotkit/test-reference'
import { expect, test } from 'vitest'

const complexNoise = (length) => ({ re: noise(length, 1), im: noise(length, 2) })
const pick = (data, indices) =>
  data.re ? { re: pick(data.re, indices), im: pick(data.im, indices) } : indices.map((i) => data[i])
const range = (length) => Array.from({ length }, (_, i) => i)
const halfOf = (N) => (N >> 1) + 1

/** The N bins of a real signal that has these first ones. */
function completed({ re, im }, N) {
  const sign = (k) => (k === 0 ? 0 : Math.sign(N - 2 * k))
  return { re: range(N).map((k) => re[Math.min(k, N - k)]), im: range(N).map((k) => sign(k) * im[Math.min(k, N - k)]) }
}

function expectInEveryMode(call, x, options, expected, slack = 1, chosen = (result) => result) {
  for (const { backend, precision, Floats, tolerance } of MODES) {
    const error = relativeError(chosen(call(convert(Floats, x), { ...options, backend })), expected)
    expect(error, `${call.name} on ${backend} ${precision} with ${JSON.stringify(options)}`).toBeLessThan(
      slack * tolerance,
    )
  }
}

test.each(range(64).map((i) => i + 1))('all four agree with the sums in every norm at %i', (N) => {
  const [z, bins] = [complexNoise(N), complexNoise(halfOf(N))]
  for (const norm of sampled(NORMS, 4, N + (N >> 2))) {
    expectInEveryMode(fft, z, { norm }, directDft(z, { norm }))
    expectInEveryMode(ifft, z, { norm }, directDft(z, { norm, inverse: true }))
    expectInEveryMode(rfft, z.re, { norm }, directDft(z.re, { norm }, range(halfOf(N))))
    expectInEveryMode(irfft, bins, { norm, n: N }, directDft(completed(bins, N), { norm, inverse: true }).re)
  }
  expectInEveryMode(fft, z.re, {}, directDft(z.re))
})

test.each([
  [1009, 'a prime one above a smooth number'],
  [2879, 'a prime at the end of a chain of p = 2q + 1'],
  [2018, 'twice a prime'],
  [2187, '3⁷'],
  [2401, '7⁴'],
  [10201, '101²'],
  [30030, 'the first six primes'],
  ...sampled(
    [
      [65539, 'a prime whose square leaves 32 bits'],
      [46349, 'the first prime whose square leaves 31 bits'],
      [100042, 'twice a prime above 46,341'],
      [47053, '211 × 223'],
      [2 ** 20, '2²⁰'],
    ],
    3,
  ),
])('all four are exact at %i, %s', (N) => {
  // An impulse at each of a few places has a spectrum in closed form, so every bin is checked without O(N²) work.
  const random = seeded(N)
  const places = [...new Set([N - 1, 1 + random.below(N - 1), 1 + random.below(N - 1)])]
  const x = new Float64Array(N)
  const X = { re: new Float64Array(N), im: new Float64Array(N) }
  for (const n of places) {
    x[n] = 1
    for (let k = 0; k < N; k++) {
      const angle = (2 * Math.PI * (k * n - N * Math.round((k * n) / N))) / N
      X.re[k] += Math.cos(angle)
      X.im[k] -= Math.sin(angle)
    }
  }
  const half = { re: X.re.subarray(0, halfOf(N)), im: X.im.subarray(0, halfOf(N)) }
  expectInEveryMode(fft, x, {}, X)
  expectInEveryMode(ifft, X, {}, { re: x, im: new Float64Array(N) })
  expectInEveryMode(rfft, x, {}, half)
  expectInEveryMode(irfft, half, { n: N }, x)

  // Noise reaches every input. The error of a few bins scatters more widely than that of all.
  const z = complexNoise(N)
  const bins = [1, N >> 1, random.below(N >> 1)]
  expectInEveryMode(fft, z, {}, directDft(z, {}, bins), 2, (result) => pick(result, bins))
  expectInEveryMode(rfft, z.re, {}, directDft(z.re, {}, bins), 2, (result) => pick(result, bins))
})

test.each([
  [[7, 5], 0],
  [[5, 8], 1],
  [[3, 50, 5], 1],
  [[67, 2, 3], 0],
  [[9, 134], 1],
  [[4, 1, 3], 1],
  [[2, 9], 0],
])('rfft and irfft run on shape %j along axis %i', (shape, axis) => {
  const [N, inner] = [shape[axis], shape.slice(axis + 1).reduce((a, b) => a * b, 1)]
  const x = noise(shape.reduce((a, b) => a * b))
  const full = alongAxis({ re: x, im: x.map(() => 0) }, shape, axis, directDft)
  const half = pick(
    full,
    range(x.length).filter((at) => Math.floor(at / inner) % N < halfOf(N)),
  )
  expectInEveryMode(rfft, x, { shape, axis }, half)
  expectInEveryMode(irfft, half, { shape: shape.with(axis, halfOf(N)), axis, n: N }, x)
})
