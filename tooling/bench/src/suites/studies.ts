import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { allPairs, compare, msaeCurve, residual, separable, type Predictor, type Study } from '@flotkit/analysis'
import { dctPlugin, dctType } from '@flotkit/dct'
import { dstPlugin, dstType } from '@flotkit/dst'
import { read, toSignal } from '@flotkit/io'
import { refuseWrong, relativeError } from '../check'
import { timer, type Contender } from '../contender'
import { REPOSITORY } from '../paths'
import { race } from '../race'
import { blockSpectrum, curveOf } from '../reference/block-spectrum'
import { speedWithin } from '../speed-up'
import type { Case, Suite } from '../suite'

const SIXTEEN = [...dctPlugin.transforms, ...dstPlugin.transforms]
const PREDICTORS: Predictor[] = ['mean', 'dc', 'left', 'top', 'gradient', 'best']

/** A study of the sample photograph. Its DST-7 is held to matrix products, and a pair to a study of that pair alone. */
function contender(name: string, block: number, predict: Predictor, asPairs = false): Contender {
  const { samples, shape } = toSignal(read(readFileSync(join(REPOSITORY, 'apps', 'cli', 'samples', 'camera.png'))))
  const transforms = asPairs ? allPairs(SIXTEEN) : SIXTEEN
  const layout = { shape, block, predict }
  let study: Study
  function hold(id: string, expected: ArrayLike<number>): void {
    const curve = study.results.find(({ transform }) => transform === id)?.curve ?? []
    // A study of large blocks has only some points of each curve.
    const points = study.curveKept.map((kept) => expected[block * block - Math.round(kept * block * block)])
    refuseWrong(`${id} in ${name}`, relativeError(curve, points))
  }
  return {
    name,
    time: timer(() => (study = compare(transforms, [{ samples, shape }], { block, predict }))),
    check() {
      const spectrum = blockSpectrum('dst-7', residual(samples, layout).samples, shape[0], block)
      hold('dst-7', curveOf(spectrum, shape[0], [...Array(block).keys()]))
      if (asPairs) hold('dct-2xdst-7', msaeCurve(separable(dctType(2), dstType(7)), samples, layout))
    },
  }
}

/**
 * `compare` of a 512×512 photograph, against the same for the sixteen alone. A predictor can come out ahead, since only a
 * study without one also measures `msaeWithoutMean`. A size is the side of a block.
 */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    {
      work: 'A study of the sixteen types with a predictor',
      ...speedWithin('one without', 'sixteen', 'predicted'),
      worst: 1 / 1.3,
    },
    { work: 'A study of all 256 pairs', ...speedWithin('the sixteen alone', 'sixteen', 'pairs'), worst: 1 / 10 },
  ],
  cases: ({ sizes = [4, 8], quick, pace }) =>
    sizes.flatMap((block): Case[] => {
      const blocks = `${block}×${block}`
      const predicted = (quick ? PREDICTORS.slice(-1) : PREDICTORS).map((predict) => ({
        label: `${blocks}, predict ${predict}`,
        measure: () => race([contender('sixteen', block, 'none'), contender('predicted', block, predict)], pace),
      }))
      const paired = (['none', 'best'] as const).map((predict) => ({
        label: `${blocks}, pairs, predict ${predict}`,
        measure: () => race([contender('sixteen', block, predict), contender('pairs', block, predict, true)], pace),
      }))
      return [...predicted, ...paired]
    }),
}
