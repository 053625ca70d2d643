import type { Place } from '../prediction/border'
import type { BlockPredictor } from '../prediction/block-predictor'
import { MAX_GAIN, shareOf } from '../prediction/modes'
import { roughBits } from './estimate'

type Rectangle = Pick<Place, 'shape' | 'left' | 'top'>

/** An error in the mean costs only one coefficient, so this much of it is ignored when a gain is fitted. */
const MEAN_DISCOUNT = 0.9

/** A gain must promise to save this many bits. */
const LEAST_SAVING = 6

/** Takes predictions away from the blocks of an original plane. */
export class Residuals {
  private readonly prediction: Float64Array

  constructor(
    private readonly original: Float64Array,
    private readonly stride: number,
    private readonly step: number,
    readonly predictor: BlockPredictor | undefined,
  ) {
    this.prediction = predictor?.prediction ?? original
  }

  /** Writes what a mode leaves of the block at which the predictor stands, in steps. Gives its energy. */
  write({ shape, left, top }: Rectangle, mode: number, out: Float64Array, to: number): number {
    const { original, prediction, stride, predictor } = this
    const { width, height } = shape
    const scale = 1 / this.step
    let energy = 0
    predictor?.predict(mode, 0)
    for (let y = 0, at = 0; y < height; y++) {
      let from = (top + y) * stride + left
      const end = at + width
      // V8 checks its arrays anew at each turn of a loop, so the usual case takes four values a turn.
      for (; predictor && at + 3 < end; at += 4, from += 4) {
        const a = (out[to + at] = (original[from] - prediction[at]) * scale)
        const b = (out[to + at + 1] = (original[from + 1] - prediction[at + 1]) * scale)
        const c = (out[to + at + 2] = (original[from + 2] - prediction[at + 2]) * scale)
        const d = (out[to + at + 3] = (original[from + 3] - prediction[at + 3]) * scale)
        energy += a * a + b * b + (c * c + d * d)
      }
      for (; at < end; at++, from++) {
        const value = (out[to + at] = (original[from] - (predictor ? prediction[at] : 0)) * scale)
        energy += value * value
      }
    }
    return energy
  }

  /** Takes from a residual the share of the first plane's detail that fits it best. Gives the gain, which may be 0. */
  borrow(area: number, mode: number, energy: number, residual: Float64Array, start: number): number {
    const predictor = this.predictor!
    const { detail } = predictor
    predictor.findDetail(mode)
    let along = 0
    let norm = 0
    let detailSum = 0
    let residualSum = 0
    for (let i = 0; i < area; i++) {
      const lent = detail[i]
      const own = residual[start + i]
      along += lent * own
      norm += lent * lent
      detailSum += lent
      residualSum += own
    }
    along -= (MEAN_DISCOUNT * detailSum * residualSum) / area
    norm -= (MEAN_DISCOUNT * detailSum * detailSum) / area
    const saving = roughBits(energy, area) - roughBits(Math.max(0, energy - (along * along) / norm), area)
    if (!(saving > LEAST_SAVING)) return 0

    const wanted = (this.step * Math.abs(along)) / norm
    let size = 0
    while (size < MAX_GAIN && 2 * wanted > shareOf(size) + shareOf(size + 1)) size++
    const gain = along < 0 ? 0 - size : size
    const share = shareOf(gain) / this.step
    for (let i = 0; i < area; i++) residual[start + i] -= share * detail[i]
    return gain
  }
}
