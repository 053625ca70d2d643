import type { BlockSyntax } from '../entropy/block-syntax'
import { BitCounter } from '../entropy/price'
import type { Job } from '../job'
import type { Block } from '../layout/partition'
import { BATCH_SAMPLES, takeBatch, transformBatch } from './batch'
import { BITS_PER_ERROR, estimateBits, leastWorthReaching, roughBits } from './estimate'
import type { Residuals } from './residual'

/** Candidates differ, so the corner takes in coefficients this many steps short of being worth it, and a margin. */
const ALLOWANCE = 0.1
const MARGIN = 2

/** What a mode leaves of a block, in steps. */
export interface Residual {
  readonly mode: number
  readonly gain: number
  /** What the mode and the gain cost. */
  readonly bits: number
  readonly values: Float64Array
  readonly energy: number
  readonly estimate: number
}

/** A residual under one pair of transforms. */
export interface Candidate {
  readonly residual: Residual
  readonly down: number
  readonly across: number
  /** The corner of the coefficients that is worth keeping, row by row, in steps. */
  readonly values: Float64Array
  /** The energy of the other coefficients. */
  readonly dropped: number
  readonly estimate: number
}

/** Makes the ways in which one block could be coded. They are good until the next block. */
export class Candidates {
  /** The size of the corner. The first candidate settles it, and the others are spared the rest of the transform. */
  height = 0
  width = 0
  private block!: Block
  private readonly counter = new BitCounter()
  private readonly keepsEnergy: boolean
  private readonly arrays: Float64Array[] = []
  private used = 0
  /** The rows of a residual under one transform. */
  private readonly halfway: Float64Array
  private halfwayOf: Residual | undefined
  private halfwayAcross = 0

  constructor(
    private readonly job: Job,
    private readonly syntax: BlockSyntax,
    private readonly residuals: Residuals,
  ) {
    const { width, height } = job.header.tiling
    this.halfway = job.scratch.take('half-way candidate', Float64Array, width * height)
    this.keepsEnergy = [...job.down, ...job.across].every(({ transform }) => transform.orthogonal !== false)
  }

  startBlock(block: Block): void {
    this.block = block
    this.used = this.height = this.width = 0
  }

  /** The predictor must stand at the block. With `borrows`, the gain is the one that fits best. */
  residual(mode: number, borrows: boolean): Residual {
    const { residuals, counter, block } = this
    const { choices } = this.syntax
    const { area } = block.shape
    const values = this.array()
    let energy = residuals.write(block, mode, values, 0)
    const gain = borrows ? residuals.borrow(area, mode, energy, values, 0) : 0
    if (gain !== 0) energy = energyOf(values, area)
    if (residuals.predictor) choices.codeMode(counter, mode)
    if (residuals.predictor?.first) choices.codeGain(counter, gain)
    const bits = counter.take()
    return { mode, gain, bits, values, energy, estimate: bits + roughBits(energy, area) }
  }

  /** The first call for a block must ask for the first member of each set. */
  transformed(residual: Residual, down: number, across: number): Candidate {
    const { syntax, counter, block } = this
    const { shape } = block
    const values = this.array()
    if (this.width > 0) this.transformCorner(residual, down, across, this.height, this.width, values)
    else this.cropToCorner(this.transformWhole(residual, values), values)

    const kept = this.height * this.width
    const dropped = kept < shape.area ? residual.energy - energyOf(values, kept) : 0
    values[0] -= syntax.firstLevel / syntax.states.units
    block.mode = residual.mode
    block.down = down
    block.across = across
    block.bands = (this.height + this.width) >> 1
    syntax.codeTransforms(counter, block, false)
    const estimate = residual.bits + counter.take() + estimateBits(values, 0, kept) + BITS_PER_ERROR * dropped
    return { residual, down, across, values, dropped, estimate }
  }

  private transformCorner(
    residual: Residual,
    down: number,
    across: number,
    height: number,
    width: number,
    out: Float64Array,
  ): void {
    const { job, halfway } = this
    const { shape } = this.block
    if (residual !== this.halfwayOf || across !== this.halfwayAcross) {
      job.across[across].lines(shape.width).forward(residual.values, halfway, shape.height, width)
      this.halfwayOf = residual
      this.halfwayAcross = across
    }
    job.down[down].lines(shape.height).forward(halfway, out, width, height)
  }

  /** For a large block, the survey's plan for a whole batch is faster than the matrices. */
  private transformWhole(residual: Residual, spare: Float64Array): Float64Array {
    const { job } = this
    const { shape } = this.block
    const isReordered = job.down[0].transform.frequencyOrder ?? job.across[0].transform.frequencyOrder
    if (shape.line || isReordered || 8 * shape.area < BATCH_SAMPLES) {
      this.transformCorner(residual, 0, 0, shape.height, shape.width, spare)
      return spare
    }
    const batch = takeBatch(job, shape).fill(0, shape.area)
    batch.set(residual.values.subarray(0, shape.area))
    transformBatch(job, shape, batch)
    return batch
  }

  private cropToCorner(values: Float64Array, out: Float64Array): void {
    const { width, height } = this.block.shape
    const notable = leastWorthReaching(width * height) - ALLOWANCE
    let lastRow = this.keepsEnergy ? 0 : height
    let lastColumn = this.keepsEnergy ? 0 : width
    for (let y = 0; y < height; y++) {
      let x = width - 1
      while (x >= 0 && Math.abs(values[y * width + x]) < notable) x--
      if (x >= 0) lastRow = Math.max(lastRow, y)
      lastColumn = Math.max(lastColumn, x)
    }
    // The transform's loops take four at a time.
    this.height = Math.min(height, (lastRow + MARGIN + 3) & ~3)
    this.width = Math.min(width, (lastColumn + MARGIN + 3) & ~3)
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) out[y * this.width + x] = values[y * width + x]
    }
  }

  private array(): Float64Array {
    const place = this.used++
    return (this.arrays[place] ??= this.job.scratch.take(`candidate ${place}`, Float64Array, this.halfway.length))
  }
}

function energyOf(values: Float64Array, count: number): number {
  let sum = 0
  for (let i = 0; i < count; i++) sum += values[i] * values[i]
  return sum
}
