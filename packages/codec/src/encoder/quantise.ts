// Chooses the levels of a block that cost least: their bits, plus their squared error counted as bits. Each magnitude
// moves the quantiser to another state, so this is a shortest path through a trellis, found by Viterbi's algorithm.
// The true contexts would differ from path to path. All paths share those of the cheapest so far, which is far faster.
import type { BlockSyntax } from '../entropy/block-syntax'
import { BitCounter } from '../entropy/price'
import type { Shape } from '../layout/shape'
import { MAX_INDEX } from '../limits'
import type { Scratch } from '../scratch'
import { leastWorthReaching } from './estimate'

/** The squared error, in steps, that is worth one bit: with the trellis, and without. */
const TRELLIS_EXCHANGE = 0.065
const PLAIN_EXCHANGE = 0.09

/** A magnitude among zeros makes the zeros after it dearer. That costs this many bits, and fewer in a busy block. */
const LONELY_BITS = 0.3
const LONELY_ACTIVITY = 10

/** The levels of a block in coding order, as far as its bands reach. */
export interface Quantised {
  readonly levels: Int32Array
  bands: number
}

/** Quantises the blocks of one plane, at the prices of its syntax. */
export class Quantiser {
  /** How many bits a squared step of error counts as. */
  errorPrice = 0
  private readonly counter = new BitCounter()
  private readonly prices = new Float64Array(3)
  private readonly count: number
  /** The two ways into each state, each as 2 · the state before + parity. */
  private readonly from: Uint8Array
  /** At 2 · odd + parity: the cheapest such magnitude of the present coefficient. */
  private readonly branchCosts = new Float64Array(4)
  /** The same magnitudes for every coefficient, and for each state a bit that tells which way into it was best. */
  private readonly magnitudes: Int32Array
  private readonly turns: Int32Array
  /** For each state, the cost of the best path to it. */
  private costs: Float64Array
  private nextCosts: Float64Array
  /** A bit for each state: whether its path may end after the present band. */
  private mayEnd = 0

  constructor(
    private readonly syntax: BlockSyntax,
    scratch: Scratch,
    largestArea: number,
  ) {
    const { next } = syntax.states
    this.weighErrors(1)
    this.count = next.length / 2
    this.from = Uint8Array.from(next.keys()).sort((a, b) => next[a] - next[b])
    this.magnitudes = scratch.take('magnitudes', Int32Array, 4 * largestArea)
    this.turns = scratch.take('turns', Int32Array, largestArea)
    this.costs = new Float64Array(this.count)
    this.nextCosts = new Float64Array(this.count)
  }

  /** Makes errors count this many times as much as is best. */
  weighErrors(factor: number): void {
    this.errorPrice = factor / (this.syntax.states.units > 1 ? TRELLIS_EXCHANGE : PLAIN_EXCHANGE)
  }

  /** Takes the first `length` coefficients in coding order, in steps; the others are 0. Gives the cost in bits. */
  quantise(values: Float64Array, length: number, { area, bandStarts }: Shape, result: Quantised): number {
    const { contexts } = this.syntax
    const { counter, count } = this
    let energy = 0
    for (let i = 0; i < length; i++) energy += values[i] * values[i]
    const leastLast = leastWorthReaching(area)
    let last = length - 1
    while (last > 0 && Math.abs(values[last]) < leastLast) last--
    for (let state = 0; state < count; state++) this.costs[state] = state === 0 ? 0 : Infinity

    let least = Infinity
    let lastState = 0
    for (let band = 0; bandStarts[band] <= last; band++) {
      const end = bandStarts[band + 1]
      this.mayEnd = band === 0 ? -1 : 0
      contexts.startBand(band)
      for (let i = bandStarts[band]; i < end; i++) {
        this.priceBranches(values, i, contexts.expect(i))
        const magnitude = this.advance(i)
        if (magnitude > 0) contexts.spread(i, magnitude)
      }
      const { mayEnd } = this
      if (mayEnd === 0) continue
      if (end < area) contexts.codeMore(counter, 0)
      const stop = counter.take()
      contexts.codeMore(counter, 1)
      const goOn = counter.take()
      for (let state = 0, { costs } = this; state < count; state++) {
        if (!((mayEnd >> state) & 1)) continue
        if (costs[state] + stop < least) {
          least = costs[state] + stop
          lastState = state
          result.bands = band + 1
        }
        costs[state] += goOn
      }
    }
    contexts.forget()
    this.traceBack(values, bandStarts[result.bands], lastState, result.levels)
    return this.errorPrice * energy + least
  }

  /** For each quantiser, the two magnitudes around the coefficient, which differ in parity; and 0 in place of 2. */
  private priceBranches(values: Float64Array, i: number, near: number): void {
    const { units, least } = this.syntax.states
    const size = Math.min(Math.abs(values[i]), MAX_INDEX - 1)
    const { branchCosts, magnitudes, errorPrice, prices } = this
    const syntax = this.syntax.contexts.magnitudes
    const lonely = (LONELY_BITS * LONELY_ACTIVITY) / (LONELY_ACTIVITY + near)
    for (let odd = 0; odd < units; odd++) {
      const below = (size + 0.5 * odd) | 0
      syntax.price(below, odd, prices)
      for (let up = 0; up < 2; up++) {
        const magnitude = below + up
        const value = odd === 1 && magnitude === 1 ? 0.5 * least : magnitude - 0.5 * odd
        const change = magnitude === 0 ? 0 : errorPrice * value * (value - 2 * size) + lonely
        branchCosts[2 * odd + (magnitude & 1)] = change + prices[1 + up]
        magnitudes[4 * i + 2 * odd + (magnitude & 1)] = magnitude
      }
      if (below !== 1 || prices[0] >= branchCosts[2 * odd]) continue
      branchCosts[2 * odd] = prices[0]
      magnitudes[4 * i + 2 * odd] = 0
    }
  }

  /** Keeps the cheaper way into each state. Gives the magnitude on the cheapest path of all. */
  private advance(i: number): number {
    const { costs, nextCosts, branchCosts, magnitudes, from, count, mayEnd } = this
    let turns = 0
    let nextMayEnd = 0
    let least = Infinity
    let leading = 0
    for (let state = 0; state < count; state++) {
      const one = from[2 * state]
      const other = from[2 * state + 1]
      // Which is cheaper cannot be guessed, so it selects by a mask and not by a branch.
      const turn = +(costs[other >> 1] + branchCosts[other & 3] < costs[one >> 1] + branchCosts[one & 3])
      const way = one ^ ((one ^ other) & (0 - turn))
      const cost = (nextCosts[state] = costs[way >> 1] + branchCosts[way & 3])
      const magnitude = magnitudes[4 * i + (way & 3)]
      turns |= turn << state
      nextMayEnd |= (((mayEnd >> (way >> 1)) & 1) | ((0 - magnitude) >>> 31)) << state
      if (cost >= least) continue
      least = cost
      leading = magnitude
    }
    this.turns[i] = turns
    this.costs = nextCosts
    this.nextCosts = costs
    this.mayEnd = nextMayEnd
    return leading
  }

  private traceBack(values: Float64Array, end: number, state: number, levels: Int32Array): void {
    const { units } = this.syntax.states
    for (let i = end - 1; i >= 0; i--) {
      const way = this.from[2 * state + ((this.turns[i] >> state) & 1)]
      const magnitude = this.magnitudes[4 * i + (way & 3)]
      state = way >> 1
      const size = magnitude === 0 ? 0 : units * magnitude - (state & 1)
      levels[i] = values[i] < 0 ? -size : size
    }
  }
}
