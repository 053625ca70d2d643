import { compare, covariance, flattened, mergeStudies, msae, msaeCurve } from '@flotkit/analysis'
import { defineTransform } from '@flotkit/core'
import { klt } from '@flotkit/klt'
import { describe, expect, test } from 'vitest'
import { byDefinition, dct2, dft, dst2, expectClose, expectError, ramp, registry, transforms, walk } from './setting'

const ids = (entries) => entries.map(({ transform }) => transform)
const throughJson = (value) => JSON.parse(JSON.stringify(value))
const rounded = (study) =>
  JSON.parse(JSON.stringify(study, (_, value) => (typeof value === 'number' ? +value.toPrecision(10) : value)))

test('one image is ranked by the error on its real samples', () => {
  const x = walk(11 * 10)
  const study = compare(transforms, [{ samples: x, shape: [11, 10], peak: 9 }], { block: 4, keep: 0.25 })
  const power = x.reduce((sum, value) => sum + value * value, 0) / 110
  expect(study).toMatchObject({ signals: 1, samples: 110, blockSize: 16, zeroed: 12, peak: 9, skipped: [] })
  expect(study.mean).toBeCloseTo(x.reduce((sum, value) => sum + value) / 110, 13)
  expect(study.curveKept).toEqual(ramp(17).map((zeroed) => 1 - zeroed / 16))
  expect(study.results).toHaveLength(20)
  study.results.forEach((result, index) => {
    const curve = byDefinition(registry.get(result.transform), x, [11, 10], [4, 4], 'frequency').map((at) => at.msae)
    expectClose(result.curve, curve)
    expectClose(
      [result.msae, result.snr, result.psnr],
      [curve[12], 10 * Math.log10(power / curve[12]), 10 * Math.log10(81 / curve[12])],
    )
    expect(result.msae).toBeGreaterThanOrEqual(study.results[index - 1]?.msae ?? 0)
  })
  expect(throughJson(study)).toEqual(study)
})

test('a transposed view is studied as it reads, not as it is stored', () => {
  const data = Float64Array.from(walk(6 * 9))
  const view = { data, shape: [9, 6], stride: [1, 9], offset: 0 }
  const rows = ramp(9).map((row) => ramp(6).map((column) => data[row + 9 * column]))
  const study = (signal) => compare([dct2, dst2], [signal], { block: 3, predict: 'left' })
  expect(study(view)).toEqual(study(rows))
  expect(study({ samples: rows.flat(), shape: Int32Array.of(9, 6) })).toEqual(study(rows))
})

test('a long block has a curve of 256 steps, and its exact error', () => {
  const x = walk(1000)
  const { curveKept, results } = compare([dft], [x], { zero: 333, by: 'magnitude' })
  const full = msaeCurve(dft, x, { by: 'magnitude' })
  expect(curveKept).toHaveLength(257)
  expect(results[0].curve).toEqual(curveKept.map((kept) => full[1000 - Math.round(1000 * kept)]))
  expect(results[0]).toMatchObject({ msae: full[333], psnr: null })
})

test('errors are pooled by samples, and ranks by signals', () => {
  const [slope, wave] = [ramp(64), ramp(8).map((n) => Math.cos((2 * Math.PI * (n + 0.3)) / 8))]
  const { results, blockSize, zeroed } = compare([dst2, dft, dct2], [slope, wave, slope], { keep: 0.5 })
  expect([blockSize, zeroed]).toEqual([null, null])
  expect(results[0]).toMatchObject({ transform: 'dct-2', rank: 1, wins: 2 })
  expect(results[0].msae).toBeCloseTo((128 * msae(dct2, slope, 32) + 8 * msae(dct2, wave, 4)) / 136, 14)
  expect(results.find(({ transform }) => transform === 'dft').wins).toBe(1)
  expect(results.reduce((sum, { meanRank }) => sum + meanRank, 0)).toBeCloseTo(6, 13)
})

test('errors that differ only by rounding share a rank', () => {
  const { results } = compare([dst2, dft, dct2], [Array(7).fill(0.1)], { zero: 6 })
  expect(results.map(({ rank, wins }) => [rank, wins])).toEqual([
    [1, 1],
    [1, 1],
    [3, 0],
  ])
  expect(compare([dst2, dct2], [[0, 0]]).results[1]).toMatchObject({ rank: 1, msae: 0, snr: Infinity })
})

test('a transform that cannot run on some signal is skipped with the reason', () => {
  const flat = defineTransform({ id: 'flat', basis: (_, length) => Array(length).fill(1) })
  const shuffled = defineTransform({ id: 'shuffled', basis: dct2.basis, frequencyOrder: () => [0, 0] })
  const study = compare([...transforms, flat, shuffled], [walk(16), walk(12)])
  expect(study.skipped).toEqual([
    { transform: 'flat', reason: expect.stringMatching(/orthogonal/) },
    { transform: 'shuffled', reason: expect.stringMatching(/order/i) },
    { transform: 'haar', reason: expect.stringMatching(/12/) },
    { transform: 'hadamard', reason: expect.stringMatching(/12/) },
  ])
  expect(study.results).toHaveLength(18)
})

test('a transform that gives NaN is skipped, not ranked', () => {
  const spoil = (_, output) => output.fill(NaN)
  const functions = () => ({ norm: 'ortho', forward: spoil, inverse: spoil })
  const study = compare([defineTransform({ id: 'nan', basis: dct2.basis, functions }), dct2], [walk(8)])
  expect([ids(study.results), ids(study.skipped)]).toEqual([['dct-2'], ['nan']])
})

test('signals are taken one at a time, and the study grows only by their power and errors', () => {
  const events = []
  function* signals(count) {
    const reused = new Float64Array(16)
    for (let index = 0; index < count; index++) {
      events.push(`read ${index}`)
      reused.set(walk(16, index + 1))
      yield reused
    }
  }
  const onProgress = (done, index) => events.push(`${done} of ${index}`)
  const two = compare([dct2, dft], signals(2), { onProgress })
  expect(events).toEqual(['read 0', '1 of 0', '2 of 0', 'read 1', '1 of 1', '2 of 1'])
  expect(two).toEqual(compare([dct2, dft], [walk(16, 1), walk(16, 2)]))
  const leaves = (value) => (value && typeof value === 'object' ? Object.values(value).flatMap(leaves) : [value])
  const { tally, ...many } = compare([dct2, dft], signals(300))
  expect(leaves(many).length).toBe(leaves(two).length - leaves(two.tally).length)
  expect(leaves(tally).length).toBeLessThan(300 * 3 + 2 * leaves(two.tally).length)
})

test('the KLT of the blocks bounds every transform', () => {
  const signal = { samples: walk(48 * 48), shape: [48, 48], block: 4 }
  const bound = flattened(klt(covariance(signal.samples, { shape: [48, 48], block: 4, center: false })))
  const [best, ...rest] = compare([...transforms, bound], [signal]).results
  expect(best.transform).toBe('klt')
  for (const { curve } of rest)
    curve.forEach((error, index) => expect(error).toBeGreaterThan(best.curve[index] - 1e-12))
})

describe('merging', () => {
  const signals = [
    { samples: walk(64, 1), block: 8, peak: 4 },
    { samples: walk(50, 2), block: 8, peak: 4 },
    { samples: walk(300, 3) },
    { samples: walk(60, 4), shape: [6, 10], block: 4 },
  ]
  const options = { keep: 0.3 }

  test.each([0, 1, 2, 3, 4])('a split after %i signals gives the whole, also through JSON', (cut) => {
    const [first, second] = [signals.slice(0, cut), signals.slice(cut)].map((part) =>
      compare(transforms, part, options),
    )
    const whole = rounded(compare(transforms, signals, options))
    expect(rounded(mergeStudies(first, second))).toEqual(whole)
    expect(rounded(mergeStudies(throughJson(second), throughJson(first)))).toEqual(whole)
  })

  test('curves of different blocks meet at the fraction kept', () => {
    const { curveKept, results } = compare([dct2], signals, options)
    const expected = curveKept.map((keep) => compare([dct2], signals, { keep, curves: false }).results[0].msae)
    expectClose(results[0].curve, expected)
  })

  test('a transform that one part lacks is skipped', () => {
    const merged = mergeStudies(compare([dct2], [walk(8)]), compare([dft, dct2], [walk(8, 2)]))
    expect([ids(merged.results), ids(merged.skipped)]).toEqual([['dct-2'], ['dft']])
  })

  test('different rules are refused', () => {
    const [kept, zeroed] = [{ keep: 0.5 }, { zero: 4 }].map((rule) => compare([dct2], [walk(8)], rule))
    expectError(() => mergeStudies(kept, zeroed), 'ERR_STUDY', /zero 4.*keep 0.5/)
    expectError(() => mergeStudies(kept, {}), 'ERR_STUDY', /Study 1/)
    expectError(() => mergeStudies(), 'ERR_STUDY', /Study 0/)
  })
})

test('bad input is named', () => {
  expectError(() => compare([dct2], [ramp(4)], { zero: 1, keep: 0.5 }), 'ERR_OPTION', /only one/)
  expectError(() => compare([dct2], [ramp(4)], { zero: 5 }), 'ERR_COUNT', /zero.*got 5/)
  expectError(() => compare([dct2], [ramp(4)], { keep: 25 }), 'ERR_FRACTION', /keep.*25/)
  expectError(() => compare([dct2], ramp(4)), 'ERR_DATA', /\[x\]/)
  expectError(() => compare([dct2], [[1, NaN]]), 'ERR_NOT_FINITE', /NaN/)
  expectError(() => compare([dct2, dct2], []), 'ERR_DUPLICATE_ID', /dct-2/)
  expectError(() => compare(registry, []), 'ERR_TRANSFORM', /list of transforms/)
})
