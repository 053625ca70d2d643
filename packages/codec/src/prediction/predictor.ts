// Every prediction is a fixed linear function of the border, in real numbers and with no threshold or rounding. So a
// difference in the last bit between two decoders stays a difference in the last bit.
import type { Extent } from '../media'
import { Border } from './border'
import { DC, FIRST_DIRECTION, OCTANT, PLANAR, SLOPE_UNIT, SLOPES } from './modes'

/** The line of a block, counted from the border, at which the interpolation is as smooth as it gets. */
const SMOOTHEST_AT = 20

/** A block as seen from one side of its border: its size along that side and away from it, and the stride each way. */
interface Frame {
  readonly length: number
  readonly depth: number
  readonly along: number
  readonly away: number
}

/** Predicts blocks, of at most a tile, from the border that was gathered last. */
export class Predictor extends Border {
  /** The side that a direction reads, continued backwards past the corner, which lies at `origin`. */
  private readonly line: Float64Array
  private readonly origin: number

  constructor(tile: Extent) {
    super(tile)
    this.origin = Math.max(tile.width, tile.height) + 2
    this.line = new Float64Array(this.origin + this.above.length)
  }

  /** Fills the start of `out` with the block, row by row. */
  predict(mode: number, { width, height }: Extent, out: Float64Array): void {
    const direction = mode - FIRST_DIRECTION
    if (mode === PLANAR || mode === DC) {
      if (mode === PLANAR) this.planar(width, height, out)
      else this.constant(width, height, out)
      this.joinBorder(width, height, out)
    } else if (direction < 2 * OCTANT) {
      this.slide(
        this.beside,
        this.above,
        slopeOf(OCTANT - direction),
        { length: height, depth: width, along: width, away: 1 },
        out,
      )
    } else {
      this.slide(
        this.above,
        this.beside,
        slopeOf(direction - 3 * OCTANT),
        { length: width, depth: height, along: 1, away: width },
        out,
      )
    }
  }

  /** The mean of two ramps: from the left to the sample past the top row, and from the top to that past the left. */
  private planar(width: number, height: number, out: Float64Array): void {
    const { above, beside } = this
    const right = above[width + 1]
    const bottom = beside[height + 1]
    for (let y = 1, to = 0; y <= height; y++) {
      const down = y / (2 * height)
      const rise = (right - beside[y]) / (2 * width)
      const start = beside[y] / 2 + down * bottom
      const up = 0.5 - down
      let x = 1
      for (; x + 3 <= width; x += 4, to += 4) {
        const ramp = start + rise * x
        out[to] = ramp + up * above[x]
        out[to + 1] = ramp + rise + up * above[x + 1]
        out[to + 2] = ramp + 2 * rise + up * above[x + 2]
        out[to + 3] = ramp + 3 * rise + up * above[x + 3]
      }
      for (; x <= width; x++) out[to++] = start + rise * x + up * above[x]
    }
  }

  private constant(width: number, height: number, out: Float64Array): void {
    let sum = 0
    for (let x = 1; x <= width; x++) sum += this.above[x]
    for (let y = 1; y <= height; y++) sum += this.beside[y]
    const mean = sum / (width + height)
    out.fill(mean, 0, width * height)
  }

  /** Draws the samples near each side towards it. */
  private joinBorder(width: number, height: number, out: Float64Array): void {
    const { above, beside } = this
    for (let y = 0, reach = reachOf(height); y < height && y < reach; y++) {
      const weight = pull(y, reach)
      for (let x = 0, at = y * width; x < width; x++, at++) out[at] += weight * (above[x + 1] - out[at])
    }
    for (let x = 0, reach = reachOf(width); x < width && x < reach; x++) {
      const weight = pull(x, reach)
      for (let y = 0, at = x; y < height; y++, at += width) out[at] += weight * (beside[y + 1] - out[at])
    }
  }

  /** Copies the `main` side into the block, each line shifted by `slope` more than the one before. */
  private slide(main: Float64Array, other: Float64Array, slope: number, frame: Frame, out: Float64Array): void {
    const { length, depth, along, away } = frame
    const { line, origin } = this
    for (let i = 0, end = length + 3 + (slope > 0 ? depth : 0); i < end; i++) line[origin + i] = main[i]
    line[origin - 1] = main[0]
    if (slope < 0)
      for (let i = 1; i < 2 - slope * depth; i++) line[origin - i] = between(other, Math.min(-i / slope, depth))

    for (let d = 0; d < depth; d++) {
      const shift = (d + 1) * slope
      const whole = Math.floor(shift)
      // The cubic through four samples. Detail carries less far than shapes do, so it gives way to a smoothing spline.
      const t = shift - whole
      const blur = Math.min(1, d / SMOOTHEST_AT) / 6
      const w0 = (1 - t) * (1 - t) * (blur * (1 + 2 * t) - t / 2)
      const w3 = t * t * (blur * (3 - 2 * t) - (1 - t) / 2)
      const w1 = 1 - t - 2 * w0 + w3
      const w2 = t - 2 * w3 + w0
      let from = origin + whole
      let a = line[from++]
      let b = line[from++]
      let c = line[from++]
      for (let i = 0, to = d * away; i < length; i++, to += along) {
        const next = line[from++]
        out[to] = w0 * a + w1 * b + w2 * c + w3 * next
        a = b
        b = c
        c = next
      }
    }
    if (slope >= 0) this.joinOther(other, slope, frame, out)
  }

  /** Near the other side, the far end of each line of a direction is known too. Straight on, only its change is. */
  private joinOther(
    other: Float64Array,
    slope: number,
    { length, depth, along, away }: Frame,
    out: Float64Array,
  ): void {
    for (let i = 0, reach = reachOf(length); i < length && i < reach; i++) {
      const weight = pull(i, reach)
      if (slope === 0) {
        for (let d = 0, at = i * along; d < depth; d++, at += away) out[at] += weight * (other[d + 1] - other[0])
        continue
      }
      const shift = (i + 1) / slope
      if (shift > length) break
      for (let d = 0, at = i * along; d < depth; d++, at += away) {
        out[at] += weight * (between(other, d + 1 + shift) - out[at])
      }
    }
  }
}

function slopeOf(steps: number): number {
  return (steps < 0 ? -SLOPES[-steps] : SLOPES[steps]) / SLOPE_UNIT
}

function between(side: Float64Array, position: number): number {
  const whole = position | 0
  return side[whole] + (position - whole) * (side[whole + 1] - side[whole])
}

/** How far into a block a side of its border pulls. */
function reachOf(side: number): number {
  return 2 + side / 8
}

/** The weight of the border at a distance from it. */
function pull(distance: number, reach: number): number {
  const rest = 1 - distance / reach
  return 0.5 * rest * rest
}
