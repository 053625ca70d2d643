import { plan } from '@flotkit/core'
import { dct, dctn, dctType, idct } from '@flotkit/dct'
import { fft, fftn, fftshift, ifftn, irfft, irfftn, magnitude, rfft, toInterleaved } from '@flotkit/dft'
import { dst } from '@flotkit/dst'
import { extend } from '@flotkit/extension'
import { applyEntries, noise, relativeError, thrown, trigonometricEntry } from '@flotkit/test-reference'
import ndarray from 'ndarray'
import { describe, expect, test } from 'vitest'

const refusal = (code, message) => ({ code, message: expect.stringMatching(message) })
const zeros = (length) => new Float64Array(length)
const summedDct = (x) => applyEntries(trigonometricEntry('dct-2', x.length), x)

// Each result has the shape that SciPy gives.
describe('empty input', () => {
  test('a batch of no lines gives an empty result', () => {
    expect(dct([], { shape: [0, 26] })).toEqual(zeros(0))
    expect(dst(new Float32Array(0), { shape: [3, 0], axis: 0 })).toEqual(new Float32Array(0))
    expect(dctn([], { shape: [2, 0, 4], axes: [0, 2] })).toEqual(zeros(0))
    expect(dct([[], []], { axis: 0, n: 3 })).toEqual([[], [], []])
    expect(rfft([], { shape: [0, 400] })).toEqual({ re: zeros(0), im: zeros(0) })
    expect(irfft({ re: [], im: [] }, { shape: [0, 3], n: 4 })).toEqual(zeros(0))
    expect([magnitude({ re: [], im: [] }), fftshift([]), toInterleaved({ re: [], im: [] })]).toEqual(
      Array(3).fill(zeros(0)),
    )
  })

  test('n and s pad nothing to zeros', () => {
    const allZero = (x, length) => x.length === length && x.every((value) => value === 0)
    expect(allZero(dct([], { n: 4 }), 4)).toBe(true)
    expect(allZero(dct([[], []], { n: 3 }).flat(), 6)).toBe(true)
    expect(allZero(fftn([], { shape: [0, 3], s: [2, 3] }).im, 6)).toBe(true)
    expect(allZero(irfftn([], { s: [5] }), 5)).toBe(true)
  })

  test.each([
    [() => dct([]), 'ERR_LENGTH', /x is empty;/],
    [() => dct([], { n: 0 }), 'ERR_LENGTH', /^n\b/],
    [() => dctn([], { shape: [0, 26] }), 'ERR_LENGTH', /empty along axis 0/],
    [() => dct([], { shape: [2, 26] }), 'ERR_SHAPE', /52.*has 0/],
    [() => dct([1], { shape: [0, 26] }), 'ERR_SHAPE', /length of 0/],
    [() => dct([[], [1]], { n: 2 }), 'ERR_SHAPE', /x\[1\]/],
    [() => dct([], { shape: [0, 26], out: zeros(1) }), 'ERR_OUT', /length 0/],
    [() => dct([], { shape: [2 ** 40, 0], n: 4 }), 'ERR_LIMIT', /elements/],
  ])('refuses %s', (call, code, message) => expect(thrown(call)).toMatchObject(refusal(code, message)))
})

test('with no axes the result is a copy, of the type that any other call gives', () => {
  const complex = { re: Float64Array.of(1, 2), im: zeros(2) }
  expect([fftn([1, 2], { axes: [] }), ifftn([1, 2], { s: [] })]).toEqual([complex, complex])
  expect(fftn([[1, 2]], { axes: [] })).toEqual({ re: [[1, 2]], im: [[0, 0]] })
  expect(fftn(Float32Array.of(1), { axes: [] }).im).toEqual(Float32Array.of(0))
  expect(dctn([1, 2], { axes: [] })).toEqual(complex.re)
})

describe('a view from ndarray', () => {
  const elements = (view) =>
    view.dimension === 1
      ? Array.from({ length: view.shape[0] }, (_, i) => Number(view.get(i)))
      : Array.from({ length: view.shape[0] }, (_, i) => elements(view.pick(i))).flat()
  const numbers = Array.from(noise(120), (value) => Math.round(100 * value))

  const VIEWS = [
    (whole) => whole,
    (whole) => whole.transpose(2, 0, 1),
    (whole) => whole.step(-1, 2, -1),
    (whole) => whole.lo(1, 1, 2).hi(2, 3, 3),
    (whole) => whole.pick(2),
    (whole) => whole.pick(null, 3).transpose(1, 0),
    (whole) => whole.pick(null, 1, 4).step(-1),
    (whole) => ndarray(whole.data, [3, 4], [0, 1], 7),
  ]

  test.each([
    ['doubles', Float64Array.from(numbers), Float64Array],
    ['floats', Float32Array.from(numbers), Float32Array],
    ['bytes', Int8Array.from(numbers), Float64Array],
    ['64-bit integers', BigInt64Array.from(numbers, BigInt), Float64Array],
    ['a plain array', numbers, Float64Array],
    ['a store', { length: 120, get: (i) => numbers[i], set() {} }, Float64Array],
  ])('of %s gives what its own elements do, flat and row-major', (_, data, Floats) => {
    for (const view of VIEWS.map((make) => make(ndarray(data, [4, 5, 6])))) {
      const [flat, shape] = [Floats.from(elements(view)), [...view.shape]]
      expect(dctn(view)).toEqual(dctn(flat, { shape }))
      expect(fft({ re: view, im: view }, { axis: 0 })).toEqual(fft({ re: flat, im: flat }, { shape, axis: 0 }))
      expect(fftshift(view)).toEqual(fftshift(flat, { shape }))
      const planned = plan(dctType(3), { shape })
      expect(planned.forward(view)).toEqual(planned.forward(flat))
    }
  })

  test('of one axis is flat input, and its data may be the out', () => {
    const data = Float64Array.of(1, 2, 3)
    const reversed = ndarray(data).step(-1)
    expect([...extend(reversed, { left: 'HS', right: 'HS' })]).toEqual([3, 2, 1, 1, 2, 3])
    expect(relativeError(dct(reversed, { out: data }), summedDct([3, 2, 1]))).toBeLessThan(1e-15)
  })

  test.each([
    [{ shape: [2, 3] }, 'ERR_SHAPE', /index 0 to 4.*has 4/],
    [{ stride: [-2, 1] }, 'ERR_SHAPE', /index -2 to 1/],
    [{ stride: [1] }, 'ERR_SHAPE', /x\.stride.*\[1\]/],
    [{ stride: [2, 0.5] }, 'ERR_SHAPE', /x\.stride\[1\] must be an integer; got 0.5/],
    [{ offset: '0' }, 'ERR_SHAPE', /x\.offset/],
    [{ shape: [2, -2] }, 'ERR_SHAPE', /x\.shape\[1\]/],
    [{ shape: [2 ** 20, 2 ** 20], stride: [0, 0] }, 'ERR_LIMIT', /x\.shape/],
    [{ data: [1, 2, '3', 4] }, 'ERR_DATA', /x\.data\[2\].*"3"/],
    [{ data: null }, 'ERR_DATA', /x\.data/],
  ])('is refused with %j', (fields, code, message) => {
    const view = { data: [1, 2, 3, 4], shape: [2, 2], stride: [2, 1], offset: 0, ...fields }
    expect(thrown(() => dct(view))).toMatchObject(refusal(code, message))
  })

  test('must have the shape that is asked for', () => {
    const transposed = ndarray(zeros(6), [2, 3]).transpose(1, 0)
    expect(thrown(() => dct(transposed, { shape: [2, 3] }))).toMatchObject(refusal('ERR_SHAPE', /\[2, 3\].*\[3, 2\]/))
  })
})

describe.each([
  ['dct', (x) => dct(x)],
  ['a plan', plan(dctType(2), { shape: [64] }).forward],
])('input whose getters call %s', (_, transform) => {
  const x = noise(64)
  const meddle = () => [transform(Array(64).fill(5)), idct(Array(64).fill(7))]
  const spying = (target) => new Proxy(target, { get: (target, key) => (meddle(), target[key]) })
  const withGetter = Object.defineProperty([...x], 40, { get: () => (meddle(), x[40]) })

  test.each([
    ['a Proxy of an array', spying([...x])],
    ['a Proxy of a typed array', spying(x)],
    ['a Proxy in a view', { data: spying([...x]), shape: [64], stride: [1] }],
    ['an accessor', withGetter],
  ])('gives the right result: %s', (_, input) => {
    meddle()
    expect(relativeError(transform(input), summedDct(x))).toBeLessThan(1.5e-15)
  })

  test('is read once, so what was checked is what is used', () => {
    let reads = 0
    const fickle = Object.defineProperty([...x], 40, { get: () => (reads++ === 0 ? x[40] : 'text') })
    expect(relativeError(transform(fickle), summedDct(x))).toBeLessThan(1.5e-15)
  })
})

test('a copy of plain input is not lent to a call that the options make', () => {
  const x = noise(64)
  const options = Object.defineProperty({}, 'norm', { get: () => void dct(Array(64).fill(5)) })
  expect(relativeError(dct([...x], options), summedDct(x))).toBeLessThan(1.5e-15)
})

test.each([
  ['an ImageData', { data: new Uint8ClampedArray(16), width: 2, height: 2 }, /data, with shape: \[height, width\]/],
  ['an ONNX tensor', { data: zeros(4), dims: [2, 2] }, /its data.*shape/],
  ['a TensorFlow tensor', { shape: [2, 2], dataSync() {} }, /its data.*shape/],
  ['an AudioBuffer', { length: 128, getChannelData() {} }, /x\.getChannelData\(0\)/],
  ['an ArrayBuffer', new ArrayBuffer(8), /typed array/],
  ['a promise', Promise.resolve([1]), /Await/],
  ['a Set', new Set([1]), /Array\.from\(x\)/],
  ['{ real, imag }', { real: [1], imag: [1] }, /parts as \{ re, im \}/],
  ['a list of complex numbers', [{ re: 1, im: 0 }], /x\[0\].*one \{ re, im \} of two arrays/],
])('the refusal of %s says what to pass', (_, x, advice) => {
  expect(thrown(() => dct(x))).toMatchObject(refusal('ERR_DATA', advice))
})

test('sizes and axes may be typed arrays', () => {
  const x = noise(24)
  expect(dctn(x, { shape: Uint32Array.of(4, 6), axes: Int8Array.of(-1), s: BigInt64Array.of(5n) })).toEqual(
    dctn(x, { shape: [4, 6], axes: [-1], s: [5] }),
  )
  expect(plan(dctType(2), { shape: Int32Array.of(4, 6), block: Uint8Array.of(2, 3) }).shape).toEqual([4, 6])
  expect(thrown(() => dct(x, { shape: Float64Array.of(1.5, 16) }))).toMatchObject(refusal('ERR_SHAPE', /shape\[0\]/))
})
