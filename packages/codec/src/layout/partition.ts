import type { Place } from '../prediction/border'
import type { Panel } from './panels'
import type { Shape } from './shape'
import type { Tiling } from './tiling'

/** What becomes of a rectangle: it is a block, or its height is halved, or its width. */
export const WHOLE = 0
export const HALVE_HEIGHT = 1
export const HALVE_WIDTH = 2

/** Tells what becomes of the rectangle of a shape at a place in the panel. */
export type SplitRule = (shape: Shape, left: number, top: number) => number

/** A rectangle that is transformed as one. */
export interface Block {
  readonly shape: Shape
  readonly left: number
  readonly top: number
  /** The cell of its first coefficient in the arrays of its plane. */
  readonly origin: number
  /** How many bands are coded. The coefficients of the others are zero. */
  bands: number
  /** How it is predicted, and how much it borrows from the first plane. */
  mode: number
  gain: number
  /** Its transform along each axis, as a place in the file's set for that axis. */
  down: number
  across: number
}

/** The blocks that cover one plane of a panel, in coding order, and which of them covers each sample. */
export class Partition {
  readonly blocks: Block[] = []
  /** The cells that the blocks take in all. */
  size = 0
  /** The sides of the smallest block. */
  readonly unitWidth: number
  readonly unitHeight: number
  private readonly across: number
  private readonly owners: Int32Array

  constructor(
    readonly panel: Panel,
    tiling: Tiling,
  ) {
    this.unitWidth = tiling.width >> tiling.depthX
    this.unitHeight = tiling.height >> tiling.depthY
    this.across = panel.padded.width / this.unitWidth
    this.owners = new Int32Array((this.across * panel.padded.height) / this.unitHeight)
  }

  add(shape: Shape, left: number, top: number): void {
    const { owners, across, unitWidth, unitHeight } = this
    const origin = this.size + shape.origin
    const owner = this.blocks.push({ shape, left, top, origin, bands: 1, mode: 0, gain: 0, down: 0, across: 0 }) - 1
    this.size += shape.size
    const columns = (shape.width / unitWidth) | 0
    let start = ((top / unitHeight) * across + left / unitWidth) | 0
    for (let y = 0; y < shape.height; y += unitHeight, start += across) {
      for (let column = 0; column < columns; column++) owners[start + column] = owner
    }
  }

  /** The block at a sample. There is none above or left of the panel; past its other edges, the nearest one. */
  at(x: number, y: number): Block | undefined {
    if (x < 0 || y < 0) return undefined
    const column = (Math.min(x, this.panel.width - 1) / this.unitWidth) | 0
    const row = (Math.min(y, this.panel.height - 1) / this.unitHeight) | 0
    return this.blocks[this.owners[row * this.across + column]]
  }

  /** A block's border is known as far as it lies in the panel and in earlier blocks. */
  placeOf({ shape, left, top, origin }: Block): Place {
    const most = shape.width + shape.height
    const mostAbove = top > 0 ? Math.min(most, this.panel.width - left) : 0
    const mostBeside = left > 0 ? Math.min(most, this.panel.height - top) : 0
    let above = shape.width
    while (above < mostAbove && this.at(left + above, top - 1)!.origin < origin) above += this.unitWidth
    let beside = shape.height
    while (beside < mostBeside && this.at(left - 1, top + beside)!.origin < origin) beside += this.unitHeight
    return { shape, left, top, knownAbove: Math.min(above, mostAbove), knownBeside: Math.min(beside, mostBeside) }
  }
}

/** One plane of a panel as the file has it: integers only. */
export interface QuantisedPlane {
  readonly partition: Partition
  /** Each coefficient as a multiple of the quantiser's unit, by cell. */
  readonly levels: Int32Array
}
