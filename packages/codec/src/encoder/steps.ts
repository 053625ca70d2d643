import { MAX_MIXED_CHANNELS } from '../channel-mix'
import type { FileHeader } from '../file/header'
import { MAX_INDEX } from '../limits'

/** The quality when none is given. */
export const DEFAULT_QUALITY = 75

/** With a step of this many levels, evenly spread noise is too weak to change a rounded sample. */
const EXACT_STEP = 0.25

/** A bad prediction leaves more than the signal itself. The quantiser limits whatever is beyond even this. */
const PREDICTION_ROOM = 2

/** The trellis leaves about the error of a plain quantiser whose step is this many times finer. */
const TRELLIS_COARSENESS = 1.2

/** Keeps the step of a silent or very quiet signal a normal float. */
const LEAST_STEP = 1e-37

/** How strong a signal is, in the units of its samples. */
export interface Levels {
  /** What quality is measured against: the peak of an image, the root mean square of a sound. */
  readonly reference: number
  /** No sample is further than this from its channel's offset. */
  readonly largest: number
  /** The distance between the values that the decoder rounds to, or 0. */
  readonly grid: number
}

/** The steps that are of any use for a signal. */
export interface StepRange {
  /** A finer step would gain nothing, or make an index too large. */
  readonly finest: number
  /** At this step every index is zero. */
  readonly coarsest: number
}

/** The steps worth trying, from the bound on a coefficient that Parseval's identity gives. */
export function stepRange({ format, tiling }: FileHeader, { largest, grid }: Levels): StepRange {
  const bound = largest * Math.sqrt(tiling.width * tiling.height * Math.min(format.channels, MAX_MIXED_CHANNELS))
  const largestCoefficient = bound * (format.kind === 'image' ? PREDICTION_ROOM : 1.01)
  const finest = Math.fround(Math.max(EXACT_STEP * grid, largestCoefficient / MAX_INDEX, LEAST_STEP))
  return { finest, coarsest: Math.fround(Math.max(finest, 2.01 * bound)) }
}

/** The step for a quality. The scale is bent like JPEG's, so that familiar numbers give familiar results. */
export function stepForQuality(quality: number, { reference }: Levels, { finest }: StepRange): number {
  const coarseness = quality < 50 ? 50 / quality : 2 - quality / 50
  return Math.fround(Math.max(finest, TRELLIS_COARSENESS * (reference / 255) * (1 + 27 * coarseness ** 0.7)))
}
