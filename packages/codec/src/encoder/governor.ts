// The encoder's choices feed on each other, so the size of a stream wanders by a percent or more between nearly equal
// steps, and no search of steps alone would meet a size closely. A trial that is near enough is therefore steered: it
// follows the growth of an earlier trial with its step, and weighs errors a little more or less to end on its target.

/** A change of 1% in the size takes about this many percent in the weight of errors. */
const RESPONSE = 3

/** Further from the best weight than this factor, a file gets noticeably worse. */
const MOST_CHANGE = 1.6

/** Follows the growth of a stream from tile to tile. */
export class Governor {
  /** The length of the stream at the start of each tile of each plane, and at its end. */
  readonly lengths: number[] = []

  /** With the `lengths` of an earlier stream, it steers towards this many bytes more. */
  constructor(
    private readonly earlier?: readonly number[],
    private readonly change = 0,
  ) {}

  /** Notes the length so far, and gives the factor for the weight of errors from here on. */
  pass(length: number): number {
    const { earlier, change } = this
    const tile = this.lengths.push(length) - 1
    if (!earlier) return 1
    const total = earlier[earlier.length - 1]
    const factor = (Math.max(0, total + change - length) / Math.max(1, total - earlier[tile])) ** RESPONSE
    return Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, factor))
  }
}
