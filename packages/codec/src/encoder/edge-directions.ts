import type { Extent } from '../media'
import { DIRECTIONS, FIRST_DIRECTION, OCTANT, SLOPE_UNIT, SLOPES } from '../prediction/modes'

/** The two diagonals at the ends of the list run along the same edges, so they share a bin. */
const BINS = DIRECTIONS - 1

/** The votes are summed over squares of this side. */
const CELL = 4

/** For a slope in 64ths, the nearest of `SLOPES`. */
const NEAREST = /* @__PURE__ */ Uint8Array.from({ length: 2 * SLOPE_UNIT + 1 }, (_, twice) =>
  SLOPES.findIndex((slope, i) => i === OCTANT || twice < slope + SLOPES[i + 1]),
)

/**
 * Tells along which direction the edges in a rectangle run, so that the encoder need not try them all. Each sample
 * votes for the direction across its gradient, and running sums of the votes answer for any rectangle at once.
 */
export class EdgeDirections {
  /** The share of the votes that the last answer had, from 0 to 1. */
  share = 0
  private readonly across: number
  private readonly votes = new Float64Array(BINS + 2)

  /** `sums` needs `EdgeDirections.size` values. */
  constructor(
    samples: Float64Array,
    { width, height }: Extent,
    private readonly sums: Float64Array,
  ) {
    const across = (this.across = Math.ceil(width / CELL) + 1)
    sums.fill(0)
    for (let y = 1; y < height - 1; y++) {
      const row = (((y / CELL) | 0) + 1) * across + 1
      // Half of the samples, as on a chessboard, are enough.
      for (let x = 1 + (y & 1), at = y * width + x; x < width - 1; x += 2, at += 2) {
        const falling = samples[at + width + 1] - samples[at - width - 1]
        const rising = samples[at - width + 1] - samples[at + width - 1]
        const dx = falling + rising + 3 * (samples[at + 1] - samples[at - 1])
        const dy = falling - rising + 3 * (samples[at + width] - samples[at - width])
        const strength = dx * dx + dy * dy
        if (strength > 0) sums[(row + ((x / CELL) | 0)) * BINS + binOf(dx, dy)] += strength
      }
    }
    for (let row = across * BINS; row < sums.length; row += across * BINS) {
      for (let at = row + BINS, end = row + across * BINS; at < end; at++) sums[at] += sums[at - BINS]
      for (let at = row + BINS, end = row + across * BINS; at < end; at++) sums[at] += sums[at - across * BINS]
    }
  }

  static size({ width, height }: Extent): number {
    return (Math.ceil(width / CELL) + 1) * (Math.ceil(height / CELL) + 1) * BINS
  }

  /** The mode with the most votes, counting half of those for the directions on either side. */
  modeOf(left: number, top: number, { width, height }: Extent): number {
    const { sums, votes, across } = this
    const x0 = ((left / CELL) | 0) * BINS
    const x1 = Math.ceil((left + width) / CELL) * BINS
    const y0 = ((top / CELL) | 0) * across * BINS
    const y1 = Math.ceil((top + height) / CELL) * across * BINS
    for (let bin = 0; bin < BINS; bin++) {
      votes[bin + 1] = sums[y1 + x1 + bin] - sums[y1 + x0 + bin] - sums[y0 + x1 + bin] + sums[y0 + x0 + bin]
    }
    votes[0] = votes[BINS]
    votes[BINS + 1] = votes[1]
    let best = 0
    let most = -1
    let total = 0
    for (let bin = 0; bin < BINS; bin++) {
      const count = votes[bin] + 2 * votes[bin + 1] + votes[bin + 2]
      total += votes[bin]
      if (count <= most) continue
      best = bin
      most = count
    }
    this.share = most / (2 * total)
    return FIRST_DIRECTION + (best === 0 ? BINS : best)
  }
}

function binOf(dx: number, dy: number): number {
  const isUpright = Math.abs(dx) > Math.abs(dy)
  const slope = isUpright ? dy / dx : dx / dy
  const steps = NEAREST[(2 * SLOPE_UNIT * Math.abs(slope) + 0.5) | 0] * (slope < 0 ? -1 : 1)
  return isUpright ? (3 * OCTANT + steps) % BINS : OCTANT - steps
}
