import {
  approximate,
  ar1,
  codingGain,
  compare,
  endEffects,
  flatLeak,
  msae,
  msaeCurve,
  separable,
} from '@flotkit/analysis'
import { describe, expect, test } from 'vitest'
import { dct2, expectClose, expectError, lapped, ramp, registry, walk } from './setting'

const dot = (a, b) => a.reduce((sum, value, n) => sum + value * b[n], 0)

/** Sequence k of a block: the DST-4's sine, continued past the block under a sine window, except at the outer edges. */
function sequence(block, blocks, size, k) {
  const width = size - (size % 2)
  const rise = (distance, isOuter) =>
    isOuter ? Number(distance > 0) : Math.sin((Math.PI / 2) * Math.min(1, Math.max(0, distance / width + 0.5)))
  return ramp(blocks * size).map((n) => {
    const t = n + 0.5 - block * size
    const window = rise(t, block === 0) * rise(size - t, block === blocks - 1)
    return Math.sqrt(2 / size) * window * Math.sin((Math.PI * t * (k + 0.5)) / size)
  })
}

function byDefinition(x, size, zeroed, by) {
  const blocks = Math.ceil(x.length / size)
  const filled = ramp(4)
    .flatMap((turn) => (turn % 2 ? x.toReversed() : x))
    .slice(0, blocks * size)
  const kept = ramp(blocks).flatMap((block) =>
    ramp(size)
      .map((k) => sequence(block, blocks, size, k))
      .sort((a, b) => (by === 'frequency' ? 0 : Math.abs(dot(b, filled)) - Math.abs(dot(a, filled))))
      .slice(0, size - zeroed),
  )
  return x.map((_, n) => kept.reduce((sum, row) => sum + dot(row, filled) * row[n], 0))
}

describe.each(['frequency', 'magnitude'])('by %s', (by) => {
  test.each([
    [24, 6],
    [21, 6],
    [19, 6],
    [7, 6],
    [5, 6],
    [18, 5],
  ])('%i samples in blocks of %i are projected on the windowed sequences', (length, block) => {
    const x = walk(length)
    const rebuilt = ramp(block + 1).map((zeroed) => byDefinition(x, block, zeroed, by))
    const errors = rebuilt.map((samples) => x.reduce((sum, value, n) => sum + (value - samples[n]) ** 2, 0) / length)
    expectClose(msaeCurve(lapped, x, { block, by }), errors)
    expectClose(approximate(lapped, x, 3, { block, by }).samples, rebuilt[3])
  })
})

test.each(['none', 'left'])('edges are lapped between batches too, predict %s', (predict) => {
  const x = walk(40_003)
  const { results } = compare([dct2, lapped], [x], { block: 16, predict })
  const result = results.find(({ transform }) => transform === 'lapped')
  expectClose([result.msae], [approximate(lapped, x, 12, { block: 16, predict }).msae])
  expectClose(
    approximate(lapped, x, 0, { block: 16, predict }).samples.subarray(16_300, 16_500),
    x.slice(16_300, 16_500),
  )
  if (predict === 'none') expectClose([result.msaeWithoutMean], [msae(lapped, x, 12, { block: 16, predict: 'mean' })])
})

test('the sign of the rotation follows the extension, so that a constant does not leak under either type 4', () => {
  const cosine = { ...registry.get('dct-4'), id: 'cosine', overlap: lapped.overlap }
  for (const transform of [lapped, cosine]) expect(flatLeak(transform, 7, { block: 8 })).toBeLessThan(1e-28)
})

test('what a lapped transform cannot do is named', () => {
  const square = { ...lapped, id: 'square', overlap: { window: (width) => Array(width).fill(1) } }
  expect(compare([square, dct2], [walk(16)], { block: 4 }).skipped[0].reason).toMatch(/cannot reconstruct.*off by 1\.0/)
  const { skipped } = compare([lapped, separable(dct2, lapped)], [{ samples: walk(16), shape: [4, 4] }])
  expect(skipped.map(({ reason }) => reason)).toEqual(Array(2).fill(expect.stringMatching(/lapped overlaps.*series/)))
  expectError(() => codingGain(lapped, ar1(8, 0.9)), 'ERR_LAPPED', /covariance of one block/)
  expect(endEffects(lapped, walk(8))).toBeNull()
})
