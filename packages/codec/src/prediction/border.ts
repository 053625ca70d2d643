import type { Extent } from '../media'

/** How far past a block's height plus width the interpolation reads. */
const MARGIN = 3

/** Where a block lies, and how much of the row above it and of the column left of it is known. */
export interface Place {
  readonly shape: Extent
  readonly left: number
  readonly top: number
  readonly knownAbove: number
  readonly knownBeside: number
}

/** The samples that a block is predicted from. Both sides start with the corner that they share. */
export class Border {
  readonly above: Float64Array
  readonly beside: Float64Array

  constructor(largest: Extent) {
    this.above = new Float64Array(1 + largest.width + largest.height + MARGIN)
    this.beside = new Float64Array(this.above.length)
  }

  /** Reads the border from a plane. Where a side is not known, the nearest known sample goes on. */
  gather(plane: Float64Array, stride: number, { shape, left, top, knownAbove, knownBeside }: Place): void {
    const { above, beside } = this
    const length = shape.width + shape.height + MARGIN
    const first = top * stride + left
    const corner = first - (top > 0 ? stride : 0) - (left > 0 ? 1 : 0)
    above[0] = beside[0] = corner < first ? plane[corner] : 0
    for (let i = 0; i < knownAbove; i++) above[i + 1] = plane[first - stride + i]
    for (let i = knownAbove; i < length; i++) above[i + 1] = above[knownAbove]
    for (let i = 0; i < knownBeside; i++) beside[i + 1] = plane[first - 1 + i * stride]
    for (let i = knownBeside; i < length; i++) beside[i + 1] = beside[knownBeside]
  }
}
