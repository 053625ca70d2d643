import { fftfreq, fftshift, fromInterleaved, ifftshift, magnitude, phase, rfftfreq, toInterleaved } from '@flotkit/dft'
import { expect, test } from 'vitest'

test.each([
  [1, [0], [0]],
  [4, [0, 10, -20, -10], [0, 10, 20]],
  [5, [0, 8, 16, -16, -8], [0, 8, 16]],
])('the frequencies of %i samples at 40 Hz', (n, all, distinct) => {
  expect([...fftfreq(n, { d: 1 / 40 })]).toEqual(all)
  expect([...rfftfreq(n, { d: 1 / 40 })]).toEqual(distinct)
})

test('frequencies are in cycles a sample by default', () => expect([...fftfreq(4)]).toEqual([0, 0.25, -0.5, -0.25]))

test.each([1, 2, 7, 8])('fftshift sorts the frequencies of %i, and ifftshift puts them back', (n) => {
  expect(fftshift(fftfreq(n))).toEqual(fftfreq(n).sort())
  expect(ifftshift(fftfreq(n).sort())).toEqual(fftfreq(n))
})

test('magnitude neither overflows nor underflows', () => {
  const scales = [1, 2 ** 700, 2 ** -700, 0]
  const x = { re: scales.map((scale) => 3 * scale), im: scales.map((scale) => -4 * scale) }
  expect([...magnitude(x)]).toEqual(scales.map((scale) => 5 * scale))
})

test('phase covers the four quadrants', () => {
  const angles = phase({ re: [1, 1, 0, -1, -1, -1, 0, 0], im: [0, 1, 1, 1, 0, -1, -1, 0] })
  expect([...angles]).toEqual([0, 1, 2, 3, 4, -3, -2, 0].map((eighths) => expect.closeTo((eighths * Math.PI) / 4, 15)))
})

test('magnitude and phase take real input, and keep nesting and single precision', () => {
  expect(magnitude([[-2], [3]])).toEqual([[2], [3]])
  expect(phase(Float32Array.of(-2, 3))).toEqual(Float32Array.of(Math.PI, 0))
})

test.each([Float64Array, Float32Array])('interleaving keeps a %o', (Floats) => {
  const [split, interleaved] = [{ re: Floats.of(1, 2, 3), im: Floats.of(4, 5, 6) }, Floats.of(1, 4, 2, 5, 3, 6)]
  expect(toInterleaved(split)).toEqual(interleaved)
  expect(fromInterleaved(interleaved)).toEqual(split)
})

test('magnitude neither overflows nor underflows, and takes an infinity before a NaN', () => {
  const scales = [2 ** -1070, 2 ** -600, 1, 2 ** 600, 2 ** 1020]
  const triangles = { re: scales.map((scale) => 3 * scale), im: scales.map((scale) => -4 * scale) }
  expect([...magnitude(triangles)]).toEqual(scales.map((scale) => 5 * scale))
  expect([...magnitude({ re: [0, NaN, NaN], im: [-0, 1, -Infinity] })]).toEqual([0, NaN, Infinity])
})
