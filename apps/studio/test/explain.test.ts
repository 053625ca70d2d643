// Every sentence on every transform must be one of the claims below, and each claim is checked against a table that is
// measured here, without the studio's code.

import { approximate, compare, endEffects, findTransform, isPair, matrixTransform, residual } from '@flotkit/analysis'
import { basisMatrix, createRegistry } from '@flotkit/core'
import { toSignal } from '@flotkit/io'
import { expect, test } from 'vitest'
import { BUILT_IN } from '../src/plugins'
import { explain } from '../src/views/compare/explain'
import { array, ask, sample } from './asking'

const skew = matrixTransform(
  [
    [3, 2, 2, 2],
    [2, 1, -1, -2],
    [1, -1, -1, 1],
    [1, -2, 2, -1],
  ],
  { id: 'skew' },
)
const registry = createRegistry(BUILT_IN, skew)
const camera = sample('camera.png')
const coat = array(
  Array.from({ length: 96 * 96 }, (_, at) => camera.samples[(120 + Math.floor(at / 96)) * 512 + 200 + (at % 96)]),
  [96, 96],
)
const speech = array(toSignal(sample('speech.wav')).samples.subarray(16384, 24576))
const ramp = array(Array.from({ length: 16 }, (_, n) => n + 1))

function measure(content, { cuts: [{ row, block }], by, predict }, ids, keep) {
  const { samples, shape } = toSignal(content, { row })
  const transforms = ids.map((id) => findTransform(registry, id))
  const { results, zeroed, blockSize, power } = compare(transforms, [{ samples, shape, block }], {
    keep,
    by,
    predict,
    curves: false,
  })
  const rows = results.map((result) => {
    const transform = findTransform(registry, result.transform)
    const flat = () => approximate(transform, new Float64Array(blockSize).fill(1), zeroed, { shape: block, by }).msae
    const leak = transform.overlap ? undefined : flat()
    return {
      ...result,
      id: result.transform,
      transform,
      leak,
      ...endEffects(transform, samples, { shape, block, predict }),
    }
  })
  const find = (id) => rows.find((other) => other.id === id)
  const rest = () => residual(samples, { shape, block, predict })
  return { rows, best: rows[0], find, zeroed, blockSize, predict, block, rest, tiny: 1e-12 * Math.sqrt(power) }
}

const over = (error, least) => 10 * Math.log10(error / least)
const number = (text) => Number(text.replaceAll(',', ''))
const isShown = (text, value, digits = 3) => Math.abs(number(text) - value) <= 0.51 * 10 ** (1 - digits) * value
const isLevel = (text, level) => (text === 'under 0.01' ? level > 0 && level < 0.01 : Math.abs(text - level) < 0.0051)
const leaks = ({ leak }) => leak > 1e-24
const without = ({ msae, msaeWithoutMean }) => msaeWithoutMean ?? msae

/** Whether a list such as "a, b and 3 others" names just these. */
function isList(text, rows) {
  const [, more = 0] = /(\d+) others$/.exec(text) ?? []
  const names = text.replace(/ and \d+ others$/, '').split(/, | and /)
  return names.length + Number(more) === rows.length && names.every((name) => rows.some(({ id }) => id === name))
}

function isGrowth(own, { rest, block }, way, first, last, fit) {
  const { samples, shape } = rest()
  const isAcross = way === 'left to right'
  const length = isAcross ? block.at(-1) : block[0]
  const rmsAt = (place) => {
    const edge = samples.filter(
      (_, at) => (isAcross ? at % shape.at(-1) : Math.floor(at / shape[1])) % length === place,
    )
    return Math.sqrt(edge.reduce((sum, value) => sum + value * value, 0) / edge.length)
  }
  const half = isPair(own.transform) ? own.transform[isAcross ? 'across' : 'down'] : own.transform
  const basis = basisMatrix(half, length, { norm: 'ortho' })
  const rises = Math.abs(basis[length - 1]) > Math.abs(basis[0])
  return (
    isShown(first, rmsAt(0)) &&
    isShown(last, rmsAt(length - 1)) &&
    number(last) > number(first) &&
    rises === (fit === 'rises with it')
  )
}

const CLAIMS = [
  [/^All transforms tie$/, (_, { rows }) => rows.every(({ rank }) => rank === 1)],
  [
    /^With every coefficient kept, all transforms tie$/,
    (_, { rows, zeroed }) => zeroed === 0 && rows.at(-1).rank === 1,
  ],
  [
    /^With none kept, all transforms tie$/,
    (_, { rows, zeroed, blockSize }) => zeroed === blockSize && rows.at(-1).rank === 1,
  ],
  [/^(\S+) is first$/, (own, { rows }, id) => id === own.id && rows[0] === own && rows[1].rank === 2],
  [
    /^(\S+) ties with (.+) for first place$/,
    (own, { rows }, id, peers) =>
      id === own.id &&
      own.rank === 1 &&
      isList(
        peers,
        rows.filter((other) => other !== own && other.rank === 1),
      ),
  ],
  [
    /^(\S+) is (\d+)\w\w of (\d+), (.+) dB behind (\S+)$/,
    (own, { rows, find }, id, rank, count, gap, best) =>
      id === own.id &&
      +rank === own.rank &&
      +count === rows.length &&
      find(best).rank === 1 &&
      isLevel(gap, over(own.msae, find(best).msae)),
  ],
  [
    /^(\S+) is (\d+)\w\w of \d+, behind (\S+), which has no error$/,
    (own, { find, tiny }, id, rank, best) => id === own.id && +rank === own.rank && Math.sqrt(find(best).msae) <= tiny,
  ],
  [/^It leaks nothing of a flat block$/, (own) => !leaks(own)],
  [/^It leaks (\S+)% of a flat block$/, (own, _, share) => own.leak === undefined || isShown(share, 100 * own.leak, 2)],
  [
    /^It leaks (\S+)% of a flat block, which costs nothing with the means taken out$/,
    (own, { predict }, share) => predict === 'mean' && isShown(share, 100 * own.leak, 2),
  ],
  [
    /^Its extension has (?:no jump|a jump of (\S+)) and (?:no kink|a kink of (\S+))$/,
    (own, { tiny }, jump, kink) =>
      (jump ? isShown(jump, own.jump) : own.jump <= tiny) && (kink ? isShown(kink, own.kink) : own.kink <= tiny),
  ],
  [
    /^It states no extension, so there is no jump or kink to measure$/,
    (own) => !own.transform.overlap && own.jump === undefined,
  ],
  [/^Its blocks overlap and fade into each other, so there is no jump/, (own) => own.transform.overlap !== undefined],
  [
    /^The residual grows through a block from (.+?), from (\S+) to (\S+), \w+ its first basis function (rises with it|falls)$/,
    isGrowth,
  ],
  [
    /^It beats (\S+), whose jump is much smaller, so jumps do not decide here$/,
    (own, { find }, id) => find(id).msae > own.msae && 2 * find(id).jump < own.jump,
  ],
  [
    /^(.+) (?:has|have) no jump either, but (?:it leaks|they leak)$/,
    (own, { rows, tiny }, list) => {
      const asSmooth = rows.filter(({ jump, rank }) => jump <= tiny && rank > 1)
      return own.jump <= tiny && !leaks(own) && isList(list, asSmooth) && asSmooth.every(leaks)
    },
  ],
  [
    /^The (leak is|means are) the main cause: with the blocks' means set aside it is (?:only (.+) dB behind|not behind (\S+))$/,
    (own, { best, tiny }, cause, gap) => {
      const left = over(own.msaeWithoutMean, best.msaeWithoutMean)
      const isClosed = gap
        ? isLevel(gap, left) && left < over(own.msae, best.msae) / 2
        : Math.sqrt(own.msaeWithoutMean) <= Math.sqrt(best.msaeWithoutMean) + tiny
      return isClosed && (own.leak === undefined || leaks(own) === (cause === 'leak is'))
    },
  ],
  [
    /^A jump spreads energy over many coefficients, and (\S+) (?:has no jump|jumps by only (\S+))$/,
    (own, { rows, find, tiny }, id, jump) => {
      const smoother = rows.filter((other) => 2 * other.jump < own.jump)
      const isQuoted = jump ? isShown(jump, find(id).jump) : find(id).jump <= tiny
      return (
        isQuoted &&
        find(id).rank === 1 &&
        smoother.includes(find(id)) &&
        smoother.every((other) => without(other) < without(own))
      )
    },
  ],
  [
    /^Jumps alone do not explain the gap$/,
    (own, { rows, best, tiny }) =>
      own.jump <= tiny ||
      2 * best.jump >= own.jump ||
      rows.some((other) => 2 * other.jump < own.jump && Math.sqrt(without(other)) >= Math.sqrt(without(own)) - tiny),
  ],
]

const STUDIES = {
  'the photograph of a first visit': [camera, {}],
  'a row on which the DFT wins': [camera, { row: 256, pinned: 'dct-2,dft', onlyPinned: true }],
  'few coefficients': [coat, { keep: 3 / 64 }],
  'the largest coefficients': [coat, { by: 'magnitude', keep: 0.1 }],
  'blocks less their means': [coat, { predict: 'mean' }],
  'residuals, and a matrix that is not orthogonal': [coat, { block: 4, predict: 'best' }],
  pairs: [coat, { block: 4, predict: 'left', study: 'pairs', pinned: 'dct-2,dst-7,dct-8,haar', onlyPinned: true }],
  'speech, with the MDCT': [speech, { block: 64, lapped: true, by: 'magnitude' }],
  'predicted speech': [speech, { block: 16, predict: 'left' }],
  'a ramp': [ramp, {}],
  'a flat signal': [array(Array(16).fill(3)), {}],
  silence: [array(Array(16).fill(0)), {}],
  'everything kept': [ramp, { keep: 1 }],
  'nothing kept': [ramp, { keep: 0 }],
}

test('each sentence on each transform is true of the table, and each kind of sentence is met', () => {
  const met = new Set()
  for (const [name, [content, settings]] of Object.entries(STUDIES)) {
    const { ranking, question } = ask([content], settings, registry)
    const table = measure(
      content,
      question,
      ranking.results.map(({ transform }) => transform),
      ranking.keep,
    )
    for (const own of table.rows) {
      for (const sentence of explain(ranking, own.id).slice(0, -1).split('. ')) {
        const claim = CLAIMS.find(([pattern]) => pattern.test(sentence))
        expect(claim?.[1](own, table, ...claim[0].exec(sentence).slice(1)), `${name}, ${own.id}: ${sentence}`).toBe(
          true,
        )
        met.add(claim)
      }
    }
  }
  expect(CLAIMS.filter((claim) => !met.has(claim)).map(([pattern]) => pattern)).toEqual([])
})

test('on a photograph, DCT-1 loses by its leak and the DFT by its jump', () => {
  const { ranking } = ask([coat])
  expect(explain(ranking, 'dct-1')).toMatch(/no jump.* The leak is the main cause/)
  expect(explain(ranking, 'dft')).toMatch(/leaks nothing.* A jump spreads energy/)
  expect(explain(ranking, 'dct-2')).toMatch(/dct-1 have no jump either, but they leak/)
})

test('over many files, the distance to the winner is said to be that of the pooled errors', () => {
  const other = array(ramp.re.map((value) => 10 * Math.sqrt(value)))
  const { ranking } = ask([ramp, other], { pinned: 'dct-2,dft', onlyPinned: true })
  const [best, second] = ranking.results
  expect(explain(ranking, 'dft')).toContain(
    `${over(second.msae, best.msae).toFixed(2)} dB behind dct-2 over all samples together`,
  )
})

test('a ramp of 16 unit steps jumps by 16 when it is repeated, and kinks by 2 when it is mirrored', () => {
  const { ranking } = ask([ramp])
  expect(explain(ranking, 'dft')).toContain('a jump of 16.0 and no kink')
  expect(explain(ranking, 'dct-2')).toContain('no jump and a kink of 2.00')
})
