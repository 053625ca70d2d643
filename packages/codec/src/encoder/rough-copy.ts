import type { Job } from '../job'
import { roundUp } from '../layout/tiling'
import type { Extent } from '../media'

const SIDE = 8

/** Coefficients are rounded to this many steps, and upwards only from this far below the next level. */
const COARSENESS = 0.9
const ROUNDING = 0.35

/** Whether a plane is made of whole blocks of a rough copy. */
export function hasRoughCopy({ width, height }: Extent): boolean {
  return roundUp(width, SIDE) === width && roundUp(height, SIDE) === height
}

/** A plane coded the simplest way, in 8×8 DCT blocks. It tells about what the decoder will have, and where detail is. */
export class RoughCopy {
  readonly samples: Float64Array
  /** How many levels, other than means, the blocks above and left of each corner have. */
  private readonly sums: Int32Array
  private readonly across: number

  constructor({ scratch, filter }: Job, original: Float64Array, extent: Extent, step: number) {
    const { width, height } = extent
    const values = (this.samples = scratch.take('rough copy', Float64Array, original.length))
    const across = (this.across = width / SIDE + 1)
    const sums = (this.sums = new Int32Array(across * (height / SIDE + 1)))
    const plan = filter.plan(extent, { width: SIDE, height: SIDE })
    const unit = COARSENESS * step
    const least = (1 - ROUNDING) * unit
    plan.forward(original, values)
    for (let y = 0, at = 0; y < height; y++) {
      const row = (((y / SIDE) | 0) + 1) * across + 1
      for (let x = 0; x < width; x++, at++) {
        const size = Math.abs(values[at])
        if (size < least) {
          values[at] = 0
          continue
        }
        values[at] = Math.sign(values[at]) * unit * Math.floor(size / unit + ROUNDING)
        if ((x | y) % SIDE !== 0) sums[row + ((x / SIDE) | 0)]++
      }
    }
    plan.inverse(values, values)
    for (let i = across + 1; i < sums.length; i++) {
      if (i % across > 0) sums[i] += sums[i - 1] + sums[i - across] - sums[i - across - 1]
    }
  }

  /** How many levels fall to a rectangle: its share of those in the blocks that it touches. */
  detail(left: number, top: number, { width, height }: Extent): number {
    const { sums, across } = this
    const x0 = (left / SIDE) | 0
    const y0 = (top / SIDE) | 0
    const x1 = Math.ceil((left + width) / SIDE)
    const y1 = Math.ceil((top + height) / SIDE)
    const count = sums[y1 * across + x1] - sums[y1 * across + x0] - sums[y0 * across + x1] + sums[y0 * across + x0]
    return (count * width * height) / ((x1 - x0) * (y1 - y0) * SIDE * SIDE)
  }
}
