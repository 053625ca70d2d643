// Decides how a block is coded, once its neighbours are decoded. Each round is dearer than the one before and has
// fewer candidates: modes by the energy that they leave, modes and then transforms by an estimate from their
// coefficients, and the last few by quantising them.
import type { BlockSyntax } from '../entropy/block-syntax'
import { BitCounter } from '../entropy/price'
import type { Job } from '../job'
import type { Block, QuantisedPlane } from '../layout/partition'
import { DC, FIRST_DIRECTION, MODES, PLANAR } from '../prediction/modes'
import { Candidates, type Candidate, type Residual } from './candidates'
import type { Effort } from './effort'
import { NEGLIGIBLE } from './estimate'
import { Quantiser, type Quantised } from './quantise'
import type { Residuals } from './residual'

/** Directions are not refined if the best is this many bits behind a mode without one. */
const FAR_BEHIND = 20

/** How many horizontal transforms are paired with each vertical one. In a large block each costs far more. */
const PAIRED = 3
const PAIRED_IF_LARGE = 1
const LARGE_AREA = 512

/** A candidate whose estimate is this many bits behind the best is not worth quantising. */
const HOPELESS = 5

const byEstimate = (a: { estimate: number }, b: { estimate: number }): number => a.estimate - b.estimate

/** Fills in the blocks of one plane. */
export class BlockChooser {
  private readonly candidates: Candidates
  readonly quantiser: Quantiser
  private readonly counter = new BitCounter()
  private readonly ordered: Float64Array
  private readonly trial: Quantised

  constructor(
    private readonly job: Job,
    private readonly plane: QuantisedPlane,
    private readonly syntax: BlockSyntax,
    private readonly residuals: Residuals,
    private readonly effort: Effort,
  ) {
    const { scratch, header } = job
    const area = header.tiling.width * header.tiling.height
    this.candidates = new Candidates(job, syntax, residuals)
    this.quantiser = new Quantiser(syntax, scratch, area)
    this.ordered = scratch.take('ordered', Float64Array, area)
    this.trial = { levels: scratch.take('trial', Int32Array, area), bands: 1 }
  }

  /** `hints` are modes that are likely to suit the block, the likeliest first. */
  choose(block: Block, hints: number[]): void {
    const { candidates, effort } = this
    const { predictor } = this.residuals
    candidates.startBlock(block)
    predictor?.moveTo(this.plane.partition.placeOf(block))
    const residuals = predictor ? this.screenModes(hints) : [candidates.residual(PLANAR, false)]
    const tried = residuals.map((residual) => candidates.transformed(residual, 0, 0)).sort(byEstimate)
    if (tried[0].residual.energy >= NEGLIGIBLE) this.tryTransforms(block, tried[0], tried)
    tried.sort(byEstimate)
    const limit = tried[0].estimate + HOPELESS
    this.settle(
      block,
      tried.filter(({ estimate }, place) => place < effort.finalists && estimate <= limit),
    )
  }

  /** The likely modes, and then the directions next to the best of them. */
  private screenModes(hints: number[]): Residual[] {
    const borrows = this.residuals.predictor?.first !== undefined
    const tried: Residual[] = []
    const attempt = (mode: number): void => {
      if (!tried.some((other) => other.mode === mode)) tried.push(this.candidates.residual(mode, borrows))
    }
    attempt(PLANAR)
    attempt(DC)
    hints.forEach(attempt)
    for (const neighbour of this.syntax.choices.neighbours) if (neighbour) attempt(neighbour.mode)
    const best = tried.sort(byEstimate).find(({ mode }) => mode >= FIRST_DIRECTION)
    if (this.effort.directions && best && best.estimate < tried[0].estimate + FAR_BEHIND) {
      attempt(best.mode > FIRST_DIRECTION ? best.mode - 1 : MODES - 1)
      attempt(best.mode < MODES - 1 ? best.mode + 1 : FIRST_DIRECTION)
    }
    const kept = tried.sort(byEstimate).filter(({ mode }, place) => place < this.effort.modes || mode === hints[0])
    // A gain that lowers the energy may still spread it over more coefficients.
    return kept[0].gain === 0 ? kept : [...kept, this.candidates.residual(kept[0].mode, false)]
  }

  /** Every horizontal transform, and then the best of those with every vertical one. */
  private tryTransforms({ shape }: Block, plain: Candidate, tried: Candidate[]): void {
    const { job, candidates } = this
    const { residual } = plain
    const horizontal = [plain]
    for (let across = 1; across < job.across.length && shape.width > 1; across++) {
      horizontal.push(candidates.transformed(residual, 0, across))
    }
    tried.push(...horizontal.slice(1))
    for (const { across } of horizontal.sort(byEstimate).slice(0, shape.area < LARGE_AREA ? PAIRED : PAIRED_IF_LARGE)) {
      for (let down = 1; down < job.down.length && shape.height > 1; down++) {
        tried.push(candidates.transformed(residual, down, across))
      }
    }
  }

  /** Quantises each finalist, and gives the block the cheapest. */
  private settle(block: Block, finalists: Candidate[]): void {
    const { quantiser, syntax, counter, trial } = this
    const { cells, bandStarts } = block.shape
    const { levels } = this.plane
    let winner = finalists[0]
    let bands = 0
    let least = Infinity
    for (const candidate of finalists) {
      const count = this.order(block, candidate)
      const bits = quantiser.quantise(this.ordered, count, block.shape, trial)
      trial.levels[0] += syntax.firstLevel
      assign(block, candidate, trial.bands)
      syntax.codeTransforms(counter, block, trial.bands === 1 && trial.levels[0] === 0)
      const cost = candidate.residual.bits + bits + counter.take() + quantiser.errorPrice * candidate.dropped
      if (cost >= least) continue
      for (let i = bandStarts[trial.bands]; i < bandStarts[bands]; i++) levels[block.origin + cells[i]] = 0
      for (let i = 0; i < bandStarts[trial.bands]; i++) levels[block.origin + cells[i]] = trial.levels[i]
      winner = candidate
      bands = trial.bands
      least = cost
    }
    assign(block, winner, bands)
  }

  /** Puts a candidate's coefficients in coding order, up to the end of the last band that has any. Gives how many. */
  private order({ shape }: Block, { values }: Candidate): number {
    const { rows, columns, bandStarts, line } = shape
    const { height, width } = this.candidates
    const { ordered } = this
    const count = line ? shape.area : bandStarts[height + width - 1]
    for (let i = 0; i < count; i++) {
      ordered[i] = rows[i] < height && columns[i] < width ? values[rows[i] * width + columns[i]] : 0
    }
    return count
  }
}

function assign(block: Block, { residual, down, across }: Candidate, bands: number): void {
  block.mode = residual.mode
  block.gain = residual.gain
  block.down = down
  block.across = across
  block.bands = bands
}
