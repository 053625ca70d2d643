import type { Block, Partition } from '../layout/partition'
import { MAX_SET } from '../limits'
import { DC, DIRECTIONS, FIRST_DIRECTION, MAX_GAIN, OCTANT, PLANAR } from '../prediction/modes'
import { level } from './level'
import { LogisticModel } from './logistic-model'
import type { BitCoder } from './range-coder'

/** A neighbour's direction is a hint while it is within this many of those that are still possible. */
const HINT_REACH = 4

/** How each hint sways the odds of the upper half at first, and the weight of a unit of that. */
const HINT_PRIORS = [0, -1, -3, -2, 2, 3, 1]
const HINT_WEIGHT = 16384
const HINTS = HINT_PRIORS.length

/** The kinds of mode are planar, DC and any direction. This stands for a neighbour that is not there. */
const ABSENT = 3

const kindOf = (block: Block | undefined): number => (block ? Math.min(block.mode, FIRST_DIRECTION) : ABSENT)

/** Writes or reads what was chosen for a block: its mode, its gain and its transforms. */
export class ChoiceSyntax {
  private readonly kinds = new LogisticModel(128)
  private readonly directions = new LogisticModel(128, hintPrior)
  private readonly gains = new LogisticModel(64)
  private readonly members = new LogisticModel(64 * MAX_SET)
  private block!: Block
  private above: Block | undefined
  private beside: Block | undefined
  private under: Block | undefined

  startBlock(block: Block, partition: Partition, guide: Partition | undefined): void {
    const x = block.left + (block.shape.width >> 1)
    const y = block.top + (block.shape.height >> 1)
    this.block = block
    this.above = partition.at(x, block.top - 1)
    this.beside = partition.at(block.left - 1, y)
    this.under = guide?.at(x, y)
  }

  /** The blocks whose choices are the contexts. */
  get neighbours(): (Block | undefined)[] {
    return [this.above, this.beside, this.under]
  }

  codeMode(coder: BitCoder, mode: number): number {
    const { depthY, depthX } = this.block.shape
    const a = 2 * (depthY + depthX)
    const b = 2 * (4 * kindOf(this.above) + kindOf(this.beside))
    const c = 2 * kindOf(this.under)
    if (this.kinds.code(coder, +(mode >= FIRST_DIRECTION), a, b, c)) {
      return FIRST_DIRECTION + this.codeDirection(coder, mode - FIRST_DIRECTION)
    }
    return this.kinds.code(coder, +(mode === DC), a + 1, b + 1, c + 1) ? DC : PLANAR
  }

  /** A search by halving, in which each neighbour hints at the half by where its own direction lies. */
  private codeDirection(coder: BitCoder, direction: number): number {
    const { depthY, depthX } = this.block.shape
    const lean = 1 + Math.sign(depthY - depthX)
    let low = 0
    let high = DIRECTIONS
    for (let round = 0; high - low > 1; round++) {
      const middle = (low + high) >> 1
      const above = hintOf(this.above, low, middle, high)
      const beside = hintOf(this.beside, low, middle, high)
      const under = hintOf(this.under, low, middle, high)
      const a = HINTS * above + beside
      const b = 3 * middle + (round < 2 ? lean : 0)
      const c = this.under ? HINTS * round + under : 64 + HINTS * round + (above || beside)
      if (this.directions.code(coder, +(direction >= middle), a, b, c)) low = middle
      else high = middle
    }
    return low
  }

  /** Whether it is not 0, whether it is negative, and then its size in unary. Each has its own part of the tables. */
  codeGain(coder: BitCoder, gain: number): number {
    const { gains } = this
    const { depthY, depthX } = this.block.shape
    const above = this.above?.gain ?? 0
    const beside = this.beside?.gain ?? 0
    const under = Math.sign(this.under?.gain ?? 0)
    const signs = 3 * (Math.sign(above) + 1) + Math.sign(beside) + 1
    if (!gains.code(coder, +(gain !== 0), depthY + depthX, signs, Math.abs(under))) return 0
    const sign = gains.code(coder, +(gain < 0), 16, 16 + signs, 17 + under) ? -1 : 1
    let size = 1
    for (; size < MAX_GAIN; size++) {
      const b = 32 + compareGains(above * sign, size)
      const c = 32 + compareGains(beside * sign, size)
      if (!gains.code(coder, +(gain * sign > size), 32 + size, b, c)) break
    }
    return sign * size
  }

  /** A place in a set of `count`, in unary. `before` is the horizontal choice when the vertical one is coded, or −1. */
  codeMember(coder: BitCoder, member: number, count: number, before: number, bands: number): number {
    const { shape, mode } = this.block
    const isDown = before >= 0
    const depth = isDown ? shape.depthY : shape.depthX
    const sector = mode < FIRST_DIRECTION ? mode : 2 + (((mode - FIRST_DIRECTION + OCTANT / 2) / OCTANT) | 0)
    const a = 8 * depth + Math.min(before + 1, 7)
    const b = 2 * sector + +isDown
    const c = level(bands - 1, 15)
    let place = 0
    for (; place < count - 1; place++) {
      if (!this.members.code(coder, +(member > place), 64 * place + a, 64 * place + b, 64 * place + c)) break
    }
    return place
  }
}

/**
 * Where a block's direction lies: 1 just below the range, 2 in its lower half, 3 at the top of that half, 4 at the
 * bottom of the upper half, 5 in that half, and 6 just above the range. Otherwise it is 0.
 */
function hintOf(block: Block | undefined, low: number, middle: number, high: number): number {
  const direction = (block?.mode ?? PLANAR) - FIRST_DIRECTION
  if (direction < 0 || direction < low - HINT_REACH || direction >= high + HINT_REACH) return 0
  if (direction < low) return 1
  if (direction >= high) return 6
  const isClose = high - low > 3 && (direction === middle - 1 || direction === middle)
  if (direction < middle) return isClose ? 3 : 2
  return isClose ? 4 : 5
}

/** 0 if a neighbour's gain has not this sign, and otherwise from 1 to 5 as it is smaller or larger. */
function compareGains(neighbour: number, size: number): number {
  return neighbour <= 0 ? 0 : 3 + Math.max(-2, Math.min(2, neighbour - size))
}

function hintPrior(context: number): number {
  return HINT_WEIGHT * (HINT_PRIORS[context % HINTS] + HINT_PRIORS[Math.floor(context / HINTS) % HINTS])
}
