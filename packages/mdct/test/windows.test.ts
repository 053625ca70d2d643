import { imdct, mdct, mdctWindow } from '@flotkit/mdct'
import { expect, test } from 'vitest'
import { coefficient, expectClose, expectError, noise, range, sineWindow } from './definition'

test('the sine and Vorbis windows follow their formulas', () => {
  const sine = sineWindow(18)
  expectClose(mdctWindow('sine', 18), sine, 5e-16)
  expectClose(
    mdctWindow('vorbis', 18),
    sine.map((s) => Math.sin((Math.PI * s * s) / 2)),
    5e-16,
  )
})

// scipy.signal.windows.kaiser_bessel_derived(2 * size, pi * alpha)
test("the Kaiser-Bessel-derived window is SciPy's", () => {
  const short = [
    0.0038219899498378946, 0.15029946513924938, 0.511703523643898, 0.8591620940721365, 0.9886405164562373,
    0.9999926961697386,
  ]
  expectClose(mdctWindow({ kbd: 4 }, 6), [...short, ...short.toReversed()], 1e-15)
  const long = mdctWindow({ kbd: 6 }, 1024)
  const expected = [1.548411968226789e-5, 0.006294605890573232, 0.7059015316626288, 0.9999368727644412]
  expectClose(
    [0, 100, 511, 900].map((i, at) => long[i] / expected[at]),
    [1, 1, 1, 1],
    4e-15,
  )
})

test("the caller's own window is used, also after it has changed", () => {
  const x = noise(11)
  const window = [0, 0, 1, 1, 1, 1, 0, 0]
  for (const [low, high] of [
    [0, 1],
    [0.6, 0.8],
    [-0.6, 0.8],
  ]) {
    Object.assign(window, { 1: low, 2: high, 5: high, 6: low })
    expectClose(
      mdct(x, { size: 4, window }),
      range(16).map((at) => coefficient(x, window, at)),
      2e-15,
    )
  }
})

test('a window in single precision still reconstructs in double', () => {
  const [x, options] = [noise(40), { size: 16, window: Float32Array.from(sineWindow(16)) }]
  expectClose(imdct(mdct(x, options), { ...options, n: 40 }), x, 2e-15)
})

test('a window that cannot reconstruct is refused, with how far off it is', () => {
  const using = (window) => () => mdct([1, 2], { size: 2, window })
  expectError(using([0.5, 1, 1, 0.5]), 'ERR_WINDOW', /cannot reconstruct.*must be 1.*off by 0\.25/)
  expectError(using([0.6, 0.6, 0.8, 0.8]), 'ERR_WINDOW', /symmetric.*differ by 0\.20/)
  expectError(using([0.6, 0.8]), 'ERR_WINDOW', /4 values, twice the size; got 2/)
  expectError(using([0.6, 0.8, NaN, 0.6]), 'ERR_WINDOW', /NaN at index 2/)
  expectError(using('hann'), 'ERR_WINDOW', /"sine".*got "hann"/)
  expectError(using(null), 'ERR_WINDOW', /got null/)
  expectError(using({ kbd: -1 }), 'ERR_WINDOW', /kbd.*got -1/)
  expectError(using({ kbd: 4, beta: 12 }), 'ERR_OPTION', /"beta"/)
  expect(mdctWindow({ kbd: 200 }, 64).every(Number.isFinite)).toBe(true)
})
