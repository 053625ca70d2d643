// Estimates what a rectangle would cost as one block, before anything around it is coded. A rough copy of the original
// stands in for the decoded neighbours, so rectangles do not wait for each other, and are transformed many at a time.
import type { Job } from '../job'
import type { Panel } from '../layout/panels'
import { Partition } from '../layout/partition'
import type { Shape } from '../layout/shape'
import type { Place } from '../prediction/border'
import { BlockPredictor } from '../prediction/block-predictor'
import { DC } from '../prediction/modes'
import { takeBatch, transformBatch } from './batch'
import type { Effort } from './effort'
import { EdgeDirections } from './edge-directions'
import { BITS_PER_ERROR, estimateBits, NEGLIGIBLE } from './estimate'
import { Residuals } from './residual'
import { hasRoughCopy, RoughCopy } from './rough-copy'
import type { Seams } from './seams'

/** The bits for a block's shape, its mode and its end; and the further bits for a direction, and for a gain. */
const BLOCK_BITS = 7
const DIRECTION_BITS = 3
const GAIN_BITS = 3

/** A direction is tried if it has this share of the votes, and transformed unless it leaves this much more energy. */
const LEAST_SHARE = 0.3
const MOST_ENERGY = 1.2

/** What the rectangles of one shape would cost, row by row, and with which mode. */
export interface Estimates {
  readonly costs: Float64Array
  readonly modes: Uint8Array
}

interface Waiting {
  readonly index: number
  readonly mode: number
  readonly bits: number
}

/** Estimates for the rectangles of one plane. */
export class Survey {
  readonly directions: EdgeDirections | undefined
  private readonly rough: RoughCopy | undefined
  private readonly predictor: BlockPredictor | undefined

  /** `first` is the decoded first plane, if this one may borrow from it. */
  constructor(
    private readonly job: Job,
    private readonly original: Float64Array,
    private readonly first: Float64Array | undefined,
    private readonly panel: Panel,
    private readonly step: number,
    private readonly seams: Seams,
    effort: Effort,
  ) {
    if (hasRoughCopy(panel.padded)) this.rough = new RoughCopy(job, original, panel.padded, step)
    if (!job.header.tools.prediction) return
    this.predictor = new BlockPredictor(job.header.tiling, panel.padded.width, this.rough?.samples ?? original, first)
    if (!effort.directions) return
    const sums = job.scratch.take('votes', Float64Array, EdgeDirections.size(panel.padded))
    this.directions = new EdgeDirections(original, panel.padded, sums)
  }

  /** Lowers the costs of the rectangles that are wanted. */
  estimate(shape: Shape, wanted: Uint8Array, { costs, modes }: Estimates): void {
    const { job, predictor, directions, panel } = this
    const { area, width, height } = shape
    const across = panel.padded.width / width
    const residuals = new Residuals(this.samplesFor(shape), panel.padded.width, this.step, predictor)
    const values = takeBatch(job, shape)
    const capacity = values.length / area
    const skipsFirst = job.header.format.kind === 'image' && !predictor
    const waiting: Waiting[] = []

    const offer = (index: number, mode: number, cost: number): void => {
      if (cost >= costs[index]) return
      costs[index] = cost
      modes[index] = mode
    }
    const flush = (): void => {
      transformBatch(job, shape, values)
      for (let b = 0; b < waiting.length; b++) {
        const { index, mode, bits } = waiting[b]
        // A first level that is predicted costs about the same whatever its size.
        offer(index, mode, bits + estimateBits(values, b * area + +skipsFirst, (b + 1) * area))
      }
      waiting.length = 0
    }
    const tryMode = (place: Place, index: number, mode: number, bits: number, mostEnergy: number): number => {
      const start = waiting.length * area
      const energy = residuals.write(place, mode, values, start)
      if (energy < NEGLIGIBLE) offer(index, mode, bits + BITS_PER_ERROR * energy)
      else if (energy < mostEnergy) {
        if (this.first && residuals.borrow(area, mode, energy, values, start) !== 0) bits += GAIN_BITS
        if (waiting.push({ index, mode, bits }) === capacity) flush()
      }
      return energy
    }

    for (let index = 0; index < wanted.length; index++) {
      if (!wanted[index]) continue
      const place = this.placeOf(shape, (index % across) * width, ((index / across) | 0) * height)
      predictor?.moveTo(place)
      const energy = tryMode(place, index, DC, BLOCK_BITS, Infinity)
      if (!directions || energy < NEGLIGIBLE) continue
      const mode = directions.modeOf(place.left, place.top, shape)
      if (directions.share > LEAST_SHARE) tryMode(place, index, mode, BLOCK_BITS + DIRECTION_BITS, MOST_ENERGY * energy)
    }
    if (waiting.length === 0) return
    values.fill(0, waiting.length * area)
    flush()
  }

  /** How many levels a rough copy has in a rectangle, or Infinity if that is not known. */
  detail(left: number, top: number, shape: Shape): number {
    return this.rough?.detail(left, top, shape) ?? Infinity
  }

  /** A lapped block is judged as if its neighbours had its size. */
  private samplesFor(shape: Shape): Float64Array {
    const { job, original, panel } = this
    if (!job.across[0].transform.overlap) return original
    const samples = job.scratch.take('lapped', Float64Array, original.length)
    samples.set(original)
    const partition = new Partition(panel, job.header.tiling)
    for (let left = 0; left < panel.padded.width; left += shape.width) partition.add(shape, left, 0)
    this.seams.lapAfter(shape.width, partition, samples)
    return samples
  }

  /** Guesses how much of the border will be known, as if each tile were cut into quarters throughout. */
  private placeOf(shape: Shape, left: number, top: number): Place {
    const { width, height } = shape
    const { tiling } = this.job.header
    const x = left % tiling.width
    const y = top % tiling.height
    // A neighbour comes first unless the edge to it was made by an earlier cut, which has a higher lowest bit.
    const seesRight = y === 0 || lowestBit(x + width) <= lowestBit(y)
    const seesBelow = y + height < tiling.height && (x === 0 || lowestBit(y + height) < lowestBit(x))
    const least = Math.min(width, height)
    const knownAbove = top > 0 ? Math.min(width + (seesRight ? least : 0), this.panel.width - left) : 0
    const knownBeside = left > 0 ? Math.min(height + (seesBelow ? least : 0), this.panel.height - top) : 0
    return { shape, left, top, knownAbove, knownBeside }
  }
}

function lowestBit(value: number): number {
  return value & -value
}
