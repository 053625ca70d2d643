// Each coded index adds its magnitude to the activity of the frequencies around it. The activity at an index's own
// frequency then tells how large it is likely to be: in its block (near), in two neighbouring blocks (far), and in the
// plane before (under). Spreading when an index is coded, rather than gathering before, makes zeros cheap.
import type { Block, QuantisedPlane } from '../layout/partition'
import type { Shape } from '../layout/shape'
import { level } from './level'
import { LogisticModel } from './logistic-model'
import { MagnitudeSyntax } from './magnitude-syntax'
import { Neighbour } from './neighbour'
import type { BitCoder } from './range-coder'

/** A plane with the activity of its coefficients, by cell. */
export interface CodedPlane extends QuantisedPlane {
  readonly activity: Int32Array
}

/** A magnitude counts as at most this, which keeps sums of activities within 31 bits. */
const MAX_SPREAD = 2 ** 20

/** Follows the indices of a block band by band, and gives the models their contexts. The encoder's trials use it too. */
export class CoefficientContexts {
  readonly magnitudes: MagnitudeSyntax
  private readonly ends = new LogisticModel(256)
  private readonly above = new Neighbour()
  private readonly beside = new Neighbour()
  private readonly under = new Neighbour()
  private shape!: Shape
  private origin = 0
  private activity!: Int32Array
  private guideActivity: Int32Array | undefined
  private band = 0
  private place = 0
  /** Sums over the band so far. */
  private found = 0
  private nearSum = 0
  private outerSum = 0

  constructor(coder: BitCoder) {
    this.magnitudes = new MagnitudeSyntax(coder)
  }

  /** `guide` is the plane before, in the same panel. */
  startBlock(block: Block, { partition, activity }: CodedPlane, guide: CodedPlane | undefined): void {
    const x = block.left + (block.shape.width >> 1)
    const y = block.top + (block.shape.height >> 1)
    const beside = partition.at(block.left - 1, y)
    // Sound has nothing above, so it looks two blocks back.
    const above = partition.at(x, block.top - 1) ?? (beside && partition.at(beside.left - 1, 0))
    this.above.aim(block, above ?? beside ?? block)
    this.beside.aim(block, beside ?? above ?? block)
    if (guide) this.under.aim(block, guide.partition.at(x, y)!)
    this.shape = block.shape
    this.origin = block.origin
    this.activity = activity
    this.guideActivity = guide?.activity
  }

  startBand(band: number): void {
    this.band = band
    this.place = 4 * level(band, 15)
    this.found = this.nearSum = this.outerSum = 0
  }

  /** Prepares `magnitudes` for the index at a place in the coding order. Gives the activity in the block there. */
  expect(i: number): number {
    const { shape, activity, guideActivity } = this
    const row = shape.rows[i]
    const column = shape.columns[i]
    const near = activity[this.origin + shape.cells[i]]
    const far = activity[this.above.cell(row, column)] + activity[this.beside.cell(row, column)]
    const under = guideActivity ? guideActivity[this.under.cell(row, column)] : 0
    this.nearSum += Math.min(near, 1023)
    this.outerSum += Math.min(far + under, 1023)
    this.magnitudes.expect(near, far, under, this.place + shape.edges[i])
    return near
  }

  /** Notes a magnitude above 0. */
  spread(i: number, magnitude: number): void {
    const { activity } = this
    const weights = this.shape.spread
    const cell = this.origin + this.shape.cells[i]
    const amount = Math.min(magnitude, MAX_SPREAD)
    this.found += amount
    activity[cell] += amount * weights[1]
    for (let j = 2; j < weights.length; j += 2) {
      const share = amount * weights[j + 1]
      activity[cell + weights[j]] += share
      activity[cell - weights[j]] += share
    }
  }

  /** Takes back all that was spread in the block. */
  forget(): void {
    const start = this.origin - this.shape.origin
    this.activity.fill(0, start, start + this.shape.size)
  }

  /** Codes whether another band follows. Only the first band, and one with a magnitude above 0, has that bit. */
  codeMore(coder: BitCoder, more: number): number {
    const { shape, band } = this
    // A trial asks on behalf of paths that found something, when its contexts may have found nothing.
    const found = band > 0 ? Math.max(1, this.found) : this.found
    const count = shape.bandStarts[band + 1] - shape.bandStarts[band]
    const a = 8 * level(band, 15) + Math.min(7, shape.depthY + shape.depthX)
    const b = 16 * level(found, 15) + level(this.nearSum >> 1, 15)
    const c = 2 * level((this.outerSum / count) | 0, 19) + Math.min(band, 1)
    return this.ends.code(coder, more, a, b, c)
  }
}
