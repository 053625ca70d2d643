import type { Extent } from '../media'
import type { Place } from './border'
import { shareOf } from './modes'
import { Predictor } from './predictor'

/**
 * Predicts the blocks of a plane. Where a surface of one colour changes in brightness, the colour differences change in
 * step. So a later plane may add a share of the first plane's detail: what the same mode fails to predict there.
 */
export class BlockPredictor {
  /** The block, row by row. */
  readonly prediction: Float64Array
  readonly detail: Float64Array
  private readonly own: Predictor
  private readonly lender: Predictor
  private place!: Place
  private isLenderGathered = false

  /** `samples` is the plane as far as it is known, and `first` is the whole first plane, unless this is it. */
  constructor(
    tile: Extent,
    private readonly stride: number,
    private readonly samples: Float64Array,
    readonly first: Float64Array | undefined,
  ) {
    this.prediction = new Float64Array(tile.width * tile.height)
    this.detail = new Float64Array(first ? this.prediction.length : 0)
    this.own = new Predictor(tile)
    this.lender = new Predictor(tile)
  }

  moveTo(place: Place): void {
    this.place = place
    this.own.gather(this.samples, this.stride, place)
    this.isLenderGathered = false
  }

  /** Fills `prediction`. */
  predict(mode: number, gain: number): void {
    this.own.predict(mode, this.place.shape, this.prediction)
    if (gain === 0) return
    this.findDetail(mode)
    this.addDetail(gain)
  }

  /** Fills `detail`. */
  findDetail(mode: number): void {
    const { detail, stride, place } = this
    const { shape, left, top } = place
    const first = this.first!
    if (!this.isLenderGathered) this.lender.gather(first, stride, place)
    this.isLenderGathered = true
    this.lender.predict(mode, shape, detail)
    for (let y = 0, at = 0; y < shape.height; y++) {
      for (let from = (top + y) * stride + left, end = at + shape.width; at < end; at++) {
        detail[at] = first[from++] - detail[at]
      }
    }
  }

  addDetail(gain: number): void {
    const { prediction, detail } = this
    const share = shareOf(gain)
    for (let i = 0, area = this.place.shape.width * this.place.shape.height; i < area; i++) {
      prediction[i] += share * detail[i]
    }
  }
}
