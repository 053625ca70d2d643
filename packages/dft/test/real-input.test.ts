import { defineTransform, plan } from '@flotkit/core'
import { dctType } from '@flotkit/dct'
import { negate, sweep, view } from '@flotkit/engine'
import { dft, fft, fftfreq, fftn, ifft, ifftn, irfftn, magnitude, rfft, rfftn } from '@flotkit/dft'
import { alongAxis, convert, definition, MODES, noise, NORMS, relativeError, thrown } from '@flotkit/test-reference'
import { describe, expect, test } from 'vitest'

const sizeOf = (shape) => shape.reduce((a, b) => a * b, 1)
const indicesOf = (at, shape) => shape.map((size, axis) => Math.floor(at / sizeOf(shape.slice(axis + 1))) % size)
const placeOf = (indices, shape) => indices.reduce((at, index, axis) => at * shape[axis] + index, 0)

/** The defining sums along each axis. */
function summed(x, shape, axes, options) {
  const start = x.re ? x : { re: x, im: new Float64Array(x.length) }
  return axes.reduce((data, axis) => alongAxis(data, shape, axis, definition('dft', options)), start)
}

/** The places at which X[k] is not exactly X*[−k]. */
function asymmetries({ re, im }, shape, axes) {
  return Array.from(re.keys()).filter((at) => {
    const indices = indicesOf(at, shape).map((k, axis) => (axes.includes(axis) ? (shape[axis] - k) % shape[axis] : k))
    const opposite = placeOf(indices, shape)
    return re[at] !== re[opposite] || im[at] !== -im[opposite]
  })
}

const CASES = [
  ...[1, 2, 3, 4, 20, 25, 45, 64, 90, 257, 347].map((length) => ({ shape: [length], axes: [0] })),
  { shape: [5, 50], axes: [1] },
  { shape: [35, 7], axes: [0] },
  { shape: [6, 70], axes: [0, 1] },
  { shape: [37, 5], axes: [1, 0] },
  { shape: [4, 1], axes: [0, 1] },
  { shape: [1, 6, 1, 3], axes: [2, 3, 1, 0] },
  { shape: [6, 1, 1], axes: [1, 2, 0] },
  { shape: [3, 4, 2], axes: [2, 0, 1] },
  { shape: [2, 5, 3, 6, 2], axes: [3, 1] },
].map((each, i) => ({ ...each, norm: NORMS[i % 4] }))

describe.each(MODES)('$backend in $precision', ({ backend, Floats, tolerance }) => {
  test.each(CASES)('the DFT of real $shape along $axes is right, and exactly symmetric', ({ shape, axes, norm }) => {
    const x = noise(sizeOf(shape))
    for (const inverse of [false, true]) {
      const spectrum = (inverse ? ifftn : fftn)(convert(Floats, x), { shape, axes, norm, backend })
      expect(relativeError(spectrum, summed(x, shape, axes, { norm, inverse }))).toBeLessThan(tolerance)
      expect(asymmetries(spectrum, shape, axes)).toEqual([])
    }
  })

  test.each([3, 4, 40])('the imaginary parts of an impulse of %i are +0, never −0', (length) => {
    const impulse = new Floats(length).fill(-1, 0, 1)
    for (const transform of [fft, ifft]) expect(transform(impulse, { backend }).im).toEqual(new Floats(length))
  })

  test.each(CASES.slice(9))(
    'rfftn of $shape along $axes is half the DFT, and irfftn undoes it',
    ({ shape, axes, norm }) => {
      const x = noise(sizeOf(shape))
      const last = axes.at(-1)
      const kept = (_, at) => indicesOf(at, shape)[last] <= shape[last] / 2
      const whole = summed(x, shape, axes, { norm })
      const half = { re: whole.re.filter(kept), im: whole.im.filter(kept) }
      expect(relativeError(rfftn(convert(Floats, x), { shape, axes, norm, backend }), half)).toBeLessThan(tolerance)

      const options = { shape: shape.with(last, (shape[last] >> 1) + 1), s: axes.map((axis) => shape[axis]), axes }
      expect(relativeError(irfftn(convert(Floats, half), { ...options, norm, backend }), x)).toBeLessThan(tolerance)
    },
  )
})

test.each([
  { transforms: [dft, dft], shape: [6, 10], block: [3, 5] },
  { transforms: [dft, dft], shape: [8, 12], block: [4, 4], realtime: true },
  { transforms: [dft, dctType(2)], shape: [40, 6], block: [40, 6] },
  { transforms: [dft, dctType(4), dft], shape: [4, 3, 6], block: [4, 3, 6] },
  { transforms: [dft, dft, dctType(4)], shape: [4, 6, 3], block: [4, 6, 3] },
])(
  'a plan of $shape in blocks of $block is right on real input, and exactly symmetric',
  ({ transforms, shape, block, realtime }) => {
    const x = noise(sizeOf(shape))
    const spectrum = plan(transforms, { shape, block, realtime }).forward(x)
    const expected = transforms.reduce(
      (data, { id }, axis) => alongAxis(data, shape, axis, definition(id), block[axis]),
      { re: x, im: new Float64Array(x.length) },
    )
    expect(relativeError(spectrum, expected)).toBeLessThan(1.5e-15)
    const split = shape.flatMap((size, axis) => [size / block[axis], block[axis]])
    const axes = transforms.flatMap((transform, axis) => (transform === dft ? [2 * axis + 1] : []))
    expect(asymmetries(spectrum, split, axes)).toEqual([])
  },
)

test('a plugin that builds on the stages of the DFT is not taken for it', () => {
  const negated = defineTransform({
    id: 'negated',
    basis(k, length) {
      const { re, im } = dft.basis(k, length)
      return { re: re.map((value) => -value), im: im.map((value) => -value) }
    },
    stages(request) {
      const recipe = dft.stages(request)
      const ends = { reads: [view(recipe.output)], writes: [view(recipe.output)] }
      recipe.stages.push(sweep({ name: 'negate', count: request.length, ...ends, body: (parts) => parts.map(negate) }))
      return recipe
    },
  })
  const x = noise(40)
  const expected = summed(
    x.map((value) => -value),
    [40],
    [0],
  )
  expect(relativeError(plan(negated, { shape: [40] }).forward(x), expected)).toBeLessThan(1.5e-15)
})

test('the loudest bin of a sine is the one at its positive frequency', () => {
  const levels = magnitude(fft(Array.from({ length: 1000 }, (_, i) => Math.sin((2 * Math.PI * 50 * i) / 1000))))
  expect(fftfreq(1000, { d: 1 / 1000 })[levels.indexOf(Math.max(...levels))]).toBe(50)
})

test('the middle bin is real', () => {
  const ramp = Array.from({ length: 20 }, (_, i) => i + 1)
  expect([fft(ramp).im[10], ifft(ramp).im[10]]).toEqual([0, 0])
})

test('fft and fftn of real input take the real FFT, and so have the bits of rfft and rfftn', () => {
  const x = noise(1000)
  expect(fft(x).im.slice(0, 501)).toEqual(rfft(x).im)
  const shape = [20, 50]
  expect(fftn(x, { shape }).re.slice(351, 375)).toEqual(rfftn(x, { shape }).re.slice(7 * 26 + 1, 7 * 26 + 25))
})

test.each([
  [6, 70],
  [300, 256],
  [70, 64, 64],
])('the input of %i × %i may be a part of out', (...shape) => {
  const axes = [-2, -1]
  const x = noise(sizeOf(shape))
  const expected = fftn({ re: x, im: new Float64Array(x.length) }, { shape, axes })
  for (const part of ['re', 'im']) {
    const out = { re: x.slice(), im: x.slice() }
    expect(relativeError(fftn(out[part], { shape, axes, out }), expected)).toBeLessThan(3e-15)
  }
})

// The expected values are SciPy 1.10.1's.
test('s cuts and pads, and irfftn ignores what no real signal has', () => {
  const x = [
    [1, 2, 3],
    [-1, 0, 4],
  ]
  const flat = ({ re, im }) => ({ re: re.flat(), im: im.flat() })
  expect(
    relativeError(flat(rfftn(x, { s: [3, 2] })), {
      re: [2.0, -2.0, 3.5, -0.5, 3.5, -0.5],
      im: [0.0, 0.0, 0.8660254037844386, 0.8660254037844386, -0.8660254037844386, -0.8660254037844386],
    }),
  ).toBeLessThan(1e-15)
  const bins = { re: x, im: x.toReversed() }
  expect(
    relativeError(
      irfftn(bins, { s: [3, 2] }).flat(),
      [
        0.3333333333333333, -0.3333333333333333, 0.15032063144111402, 0.0610042339640731, 1.0163460352255527,
        -0.2276709006307398,
      ],
    ),
  ).toBeLessThan(1e-15)
  expect(
    relativeError(
      irfftn(bins, { s: [-1, 5], axes: [1, 0] }).flat(),
      [
        0.8, -0.1535898384862246, -0.8464101615137755, -0.2372384152861438, 0.6725010107202547, -0.7392919997021513,
        -0.3938349995839575, 0.7501730988974535, -0.06784540248050633, 0.5466214040839996, -0.027913759838338,
        0.24001325442130672, 1.2844520107861017, -0.586469972913894, -0.24116622910412533,
      ],
    ),
  ).toBeLessThan(1e-15)
})

test.each([
  [() => rfftn([1, 2], { axes: [] }), 'ERR_AXIS', /at least one axis/],
  [() => rfftn({ re: [1], im: [1] }), 'ERR_DATA', /real for rfftn.*fftn takes/],
  [() => irfftn([1, 2]), 'ERR_LENGTH', /^s\b.*required/],
  [() => irfftn([1, 2], { s: [] }), 'ERR_LENGTH', /^s\b.*got \[\]/],
  [() => irfftn([1, 2], { s: [-1] }), 'ERR_LENGTH', /^s\b.*got \[-1\]/],
  [() => irfftn([1, 2], { s: [4, 4] }), 'ERR_LENGTH', /^s\b.*got \[4, 4\]/],
  [() => irfftn([1, 2], { s: [2 ** 25] }), 'ERR_LIMIT', /33554432/],
])('refuses %s', (call, code, message) => {
  expect(thrown(call)).toMatchObject({ code, message: expect.stringMatching(message) })
})
