import { approximate, choiceMap, compare, mergeStudies, separable } from '@flotkit/analysis'
import { describe, expect, test } from 'vitest'
import { dct2, dft, dst7, expectClose, expectError, lapped, ramp, registry, skewed, walk } from './setting'

const candidates = [dct2, dst7, dft, skewed, separable(dct2, dst7), registry.get('dct-8')]
const signals = [1, 2, 3].map((seed) => ({ samples: walk(10 * (9 + 2 * seed), seed), shape: [10, 9 + 2 * seed] }))
const sum = (values) => values.reduce((total, value) => total + value, 0)
const ids = (choice) => choice.map(({ transform }) => transform)

/** The squared error in each 4×4 block, row-major, from the rebuilt picture. */
function errorsOf(transform, { samples, shape }, options) {
  const rebuilt = approximate(transform, samples, 11, { shape, block: 4, ...options })
  const across = Math.ceil(shape[1] / 4)
  const errors = Array(3 * across).fill(0)
  samples.forEach((value, n) => {
    const block = Math.floor(n / shape[1] / 4) * across + Math.floor((n % shape[1]) / 4)
    errors[block] += (value - rebuilt.samples[n]) ** 2 + (rebuilt.imaginary?.[n] ?? 0) ** 2
  })
  return errors
}

describe.each([{ by: 'frequency', predict: 'left' }, { by: 'magnitude' }])('by $by', (rule) => {
  const options = { block: 4, zero: 11, ...rule }
  const errors = new Map(candidates.map((each) => [each, signals.flatMap((signal) => errorsOf(each, signal, rule))]))
  const least = (set) => errors.get(dct2).map((_, block) => Math.min(...set.map((each) => errors.get(each)[block])))
  const members = []
  const msaes = ramp(3).map(() => {
    const totals = candidates.map((each) => sum(least([...members, each])))
    members.push(candidates[totals.indexOf(Math.min(...totals))])
    return Math.min(...totals) / 390
  })
  const taken = least(members).map((error, block) => members.findIndex((each) => errors.get(each)[block] === error))

  test('the set is the greedy one over all blocks of all signals', () => {
    const { choice, nextChoice } = compare(candidates, signals, { ...options, choose: 3 })
    expect([ids(choice), nextChoice]).toEqual([members.map(({ id }) => id), null])
    expectClose(
      choice.map(({ msae }) => msae),
      msaes,
    )
    expect(choice.map(({ share }) => share)).toEqual(
      ramp(3).map((at) => taken.filter((each) => each === at).length / 33),
    )
  })

  test('the map is row-major, padded blocks included', () => {
    const map = choiceMap(members, signals[0].samples, 11, { shape: signals[0].shape, block: 4, ...rule })
    expect([map.shape, [...map.members]]).toEqual([[3, 3], taken.slice(0, 9)])
  })

  test('merging a round for each member finds the same set, a signal at a time', () => {
    const round = (choose) =>
      mergeStudies(
        ...signals.map((signal) => JSON.parse(JSON.stringify(compare(candidates, [signal], { ...options, choose })))),
      )
    const chosen = []
    while (chosen.length < 3) chosen.push(round(chosen).nextChoice)
    expect(round(chosen).choice).toEqual(compare(candidates, signals, { ...options, choose: 3 }).choice)
  })
})

test('a generator may reuse its array', () => {
  function* reusing() {
    const samples = Buffer.alloc(32)
    for (const seed of [1, 2]) yield samples.fill(Buffer.from(walk(32, seed).map((value) => 20 * value)))
  }
  const kept = Array.from(reusing(), (samples) => [...samples])
  const options = { block: 4, choose: 2 }
  expect(compare([dct2, dst7], reusing(), options)).toEqual(compare([dct2, dst7], kept, options))
  const once = reusing()
  expectError(() => compare([dct2, dst7], { [Symbol.iterator]: () => once }, options), 'ERR_CHOOSE', /2 at first/)
})

test('a tie goes to the earlier member, whatever the rounding', () => {
  const flat = ramp(64).map((n) => 0.1 * (1 + Math.floor(n / 8)))
  const { choice } = compare([dct2, dft], [flat], { block: 8, choose: ['dft', 'dct-2'] })
  expect(choice.map(({ share }) => share)).toEqual([1, 0])
})

test('sets with different members do not merge into a choice', () => {
  const [first, second] = [['dct-2'], ['dst-7']].map((choose) => compare([dct2, dst7], [walk(8)], { choose }))
  expect(mergeStudies(first, second)).toMatchObject({ choice: null, nextChoice: null })
})

test('a set that cannot be had is refused', () => {
  const haar = registry.get('haar')
  const choosing = (transforms, choose) => () => compare(transforms, [walk(12)], { choose })
  expectError(choosing([dct2, dst7], 3), 'ERR_CHOOSE', /choose is 3, but there are only 2 candidates\./)
  expectError(choosing([dct2, haar], 2), 'ERR_CHOOSE', /only 1 candidate.*skipped/)
  expectError(choosing([dct2, lapped], 2), 'ERR_CHOOSE', /only 1 candidate.*lapped/)
  expectError(choosing([dct2], 0), 'ERR_CHOOSE', /choose.*got 0/)
  expectError(choosing([dct2], ['dft']), 'ERR_CHOOSE', /"dft".*not among/)
  expectError(choosing([dct2], ['dct-2', 'dct-2']), 'ERR_CHOOSE', /twice/)
  expectError(choosing([dct2, haar], ['haar']), 'ERR_CHOOSE', /haar.*power of two/)
  expectError(choosing([dct2, lapped], ['lapped']), 'ERR_CHOOSE', /overlaps/)
})
