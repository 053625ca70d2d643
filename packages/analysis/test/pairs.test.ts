import {
  allPairs,
  approximate,
  ar1,
  codingGain,
  compare,
  endEffects,
  findTransform,
  flattened,
  isPair,
  msaeCurve,
  separable,
} from '@flotkit/analysis'
import { createRegistry } from '@flotkit/core'
import { expect, test } from 'vitest'
import { byDefinition, dct2, dft, dst7, expectClose, expectError, ramp, registry, skewed, walk } from './setting'

test.each([
  [dct2, dst7, [4, 3]],
  [dft, dst7, [3, 4]],
  [dst7, dft, [3, 4]],
  [dst7, dct2, [1, 5]],
  [dst7, dct2, [5, 1]],
])('the first of a pair goes down the columns, and the second along the rows (%#)', (down, across, block) => {
  const [x, shape] = [walk(9 * 11), [9, 11]]
  const pair = separable(down, across)
  const expected = byDefinition(pair, x, shape, block, 'frequency')
  expectClose(
    msaeCurve(pair, x, { shape, block }),
    expected.map(({ msae }) => msae),
  )
  expectClose(approximate(pair, x, 3, { shape, block }).samples, expected[3].re)
})

test('a pair is named AxB, and found by that name', () => {
  const pair = findTransform(registry, 'dct-2xdst-7')
  expect(pair).toEqual({ id: 'dct-2xdst-7', title: 'DCT-2 × DST-7', down: dct2, across: dst7 })
  expect([isPair(pair), isPair(dct2)]).toEqual([true, false])
  expect(findTransform(registry, 'dct-2xdct-2')).toBe(dct2)
  expect(allPairs([dct2, dst7]).map(({ id }) => id)).toEqual(['dct-2', 'dct-2xdst-7', 'dst-7xdct-2', 'dst-7'])
  expectError(() => findTransform(registry, 'dct-2xdst7'), 'ERR_UNKNOWN_ID', /"dst7".*"dst-7"/)
  expectError(() => findTransform(registry, 'box'), 'ERR_UNKNOWN_ID', /"box"/)
  expectError(() => separable(flattened(dct2), dst7), 'ERR_PAIR', /one vector/)
})

test('ids may have an x of their own', () => {
  const ids = ['a', 'b', 'c', 'axb', 'bxc', 'box']
  const mine = createRegistry(ids.map((id) => ({ ...dct2, id })))
  expect(findTransform(mine, 'axb')).toBe(mine.get('axb'))
  expect(findTransform(mine, 'boxxa')).toMatchObject({ down: { id: 'box' }, across: { id: 'a' } })
  expectError(() => findTransform(mine, 'axbxc'), 'ERR_PAIR', /ambiguous.*"a" with "bxc" or "axb" with "c"/)
})

test('a pair on a series is an error, not a skipped transform', () => {
  const pair = separable(dct2, dst7)
  expectError(() => compare([dct2, pair], [ramp(8)]), 'ERR_PAIR', /dct-2xdst-7.*series/)
  expectError(() => codingGain(pair, ar1(8, 0.9)), 'ERR_PAIR', /series/)
})

test('each half of a pair has its own end effects', () => {
  const [x, layout] = [walk(64), { shape: [8, 8], block: 4 }]
  const [across, down] = [endEffects(dst7, x, layout).ends, endEffects(dct2, x, layout).ends]
  expect(endEffects(separable(dct2, dst7), x, layout).ends).toEqual([...across.slice(0, 2), ...down.slice(2)])
})

const many = allPairs([dct2, dst7, dft, skewed, registry.get('haar'), registry.get('dct-4')])

test.each(['none', 'mean', 'left'])('many pairs at once agree with each alone, predict %s', (predict) => {
  const signal = { samples: walk(27 * 30), shape: [27, 30], block: 4 }
  const { results } = compare(many, [signal], { predict })
  expect(results).toHaveLength(36)
  for (const { transform, curve, msaeWithoutMean, pair } of results) {
    const [alone] = compare([many.find(({ id }) => id === transform)], [signal], { predict }).results
    expectClose([...curve, msaeWithoutMean], [...alone.curve, alone.msaeWithoutMean])
    expect(pair ? `${pair.down}x${pair.across}` : transform).toBe(transform)
  }
})

test('many pairs on a long signal transform only a few blocks', () => {
  let lines = 0
  const copy = (input, output) => void (lines++, output.set(input))
  const basis = (k, length) => ramp(length).map((n) => Number(n === k))
  const counted = { id: 'counted', basis, functions: () => ({ norm: 'ortho', forward: copy, inverse: copy }) }
  compare([...many, counted], [{ samples: walk(128 * 128), shape: [128, 128], block: 4 }])
  expect(lines).toBeLessThan(1024)
})

test('on a drawn picture, errors that vanish still tie', () => {
  const stripes = ramp(32).map((row) => Array(32).fill(Math.floor(row / 4) + 0.1))
  const { results } = compare(many, [stripes], { block: 4 })
  // DCT-2, the DFT, the skewed matrix and Haar have a constant row.
  expect(results.filter(({ rank }) => rank === 1)).toHaveLength(16)
  expect(results[15].msae).toBeLessThan(1e-28)
})
