import { lapEdge, plan, unlapEdge, verifyTransform } from '@flotkit/core'
import { mdctTransform } from '@flotkit/mdct'
import { expect, test } from 'vitest'
import { coefficient, expectClose, expectError, noise, range, SETTINGS, sineWindow } from './definition'

const blocksOnly = (size) => plan(mdctTransform, { shape: [size], norm: 'ortho' })

test('it keeps the contract, and a bad window fails it', () => {
  expect(verifyTransform(mdctTransform, { lengths: [2, 3, 18] })).toEqual({ ok: true, lengths: [2, 18], failures: [] })
  const square = { ...mdctTransform, overlap: { window: (width) => Array(width).fill(1) } }
  expect(verifyTransform(square, { lengths: [4] }).failures).toMatchObject([{ check: 'overlap' }])
})

test.each(SETTINGS)(
  'inner blocks of a plan are MDCT frames, on $backend in $precision',
  ({ tolerance, ...settings }) => {
    for (const size of [6, 40]) {
      const x = noise(4 * size)
      const planned = plan(mdctTransform, { shape: [4 * size], block: [size], norm: 'ortho', ...settings })
      const blocks = planned.forward(x)
      // A frame's middle is half a hop after a block's, and its coefficients alternate in sign.
      const shifted = x.slice(size / 2)
      const frames = range(2 * size).map((at) => (at % 2 ? 1 : -1) * coefficient(shifted, sineWindow(size), size + at))
      expectClose(blocks.subarray(size, 3 * size), frames, tolerance)
      expectClose(planned.inverse(blocks), x, tolerance)
    }
  },
)

test('a plan laps both axes of a picture', () => {
  const x = noise(12 * 8)
  const along = (axis, values) =>
    plan(mdctTransform, { shape: [12, 8], axes: [axis], block: [4], norm: 'ortho' }).forward(values)
  const line = plan(mdctTransform, { shape: [12], block: [4], norm: 'ortho' })
  const column = (values) => range(12).map((row) => values[8 * row + 3])
  expectClose(column(along(0, x)), line.forward(column(x)), 2e-15)
  const both = plan(mdctTransform, { shape: [12, 8], block: [4, 4], norm: 'ortho' })
  expectClose(both.forward(x), along(1, along(0, x)), 2e-15)
  expectClose(both.inverse(both.forward(x)), x, 2e-15)
})

test('each edge may have its own overlap', () => {
  const x = noise(28)
  const samples = Float64Array.from(x)
  lapEdge(mdctTransform, samples, 8, 8)
  lapEdge(mdctTransform, samples, 24, 4)
  // The middle block's sequences rise over 8 samples, stay level, and fall over 4.
  const slope = (t, width) => Math.sin((Math.PI / 2) * Math.min(1, Math.max(0, t / width + 0.5)))
  const sequence = (k, t) =>
    slope(t, 8) * slope(16 - t, 4) * Math.sqrt(2 / 16) * Math.sin((Math.PI * t * (k + 0.5)) / 16)
  const expected = range(16).map((k) => x.reduce((sum, value, n) => sum + value * sequence(k, n - 7.5), 0))
  expectClose(blocksOnly(16).forward(samples.subarray(8, 24)), expected, 5e-15)
  unlapEdge(mdctTransform, samples, 8, 8)
  unlapEdge(mdctTransform, samples, 24, 4)
  expectClose(samples, x, 5e-16)
  expectError(() => lapEdge(mdctTransform, samples, 24, 10), 'ERR_WINDOW', /width.*0 to 8; got 10/)
  expectError(() => lapEdge(mdctTransform, samples, 24, 3), 'ERR_WINDOW', /even/)
})
