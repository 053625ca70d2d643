import type { Job } from '../job'
import type { Shape } from '../layout/shape'

/** How hard the encoder works on a plane. The format allows more than any of these. */
export interface Effort {
  /** Blocks are tried only if their sides differ by at most this many halvings, and if they have this many samples. */
  readonly oblong: number
  readonly leastArea: number
  /** A rectangle is not cut if a rough copy has fewer levels than this in it. */
  readonly leastDetail: number
  /** Whether directions are searched for, and not only taken over from the neighbours. */
  readonly directions: boolean
  /** How many of a block's modes are transformed, and how many ways to code it are then quantised. */
  readonly modes: number
  readonly finalists: number
  /** How many grids the deblocking filter uses. Each costs the same time, and gains less than the one before. */
  readonly shifts: number
  /** Whether the filter has its smoothing too. */
  readonly smooths: boolean
}

const FULL: Effort = { oblong: 3, leastArea: 0, leastDetail: 4, directions: true, modes: 2, finalists: 3, shifts: 2, smooths: true }

// Colour has three planes to code in not much more time, and the first holds most of the detail and of the noise.
const BRIGHTNESS: Effort = { ...FULL, oblong: 2 }
const COLOUR_DIFFERENCE: Effort = {
  oblong: 0,
  leastArea: 64,
  leastDetail: 6,
  directions: false,
  modes: 1,
  finalists: 1,
  shifts: 1,
  smooths: false,
}

/** Blocks with a side longer than this gain next to nothing by being oblong. */
const LONGEST_OBLONG = 32

/** The effort that a plane deserves. */
export function effortFor({ header, planes }: Job, plane: number): Effort {
  if (header.format.kind === 'sound' || planes === 1) return FULL
  return plane === 0 ? BRIGHTNESS : COLOUR_DIFFERENCE
}

/** Whether blocks of a shape are tried. Blocks of one row have few shapes, so all of them are. */
export function isWorthTrying({ line, depthY, depthX, width, height, area }: Shape, effort: Effort): boolean {
  if (line || depthY + depthX === 0) return true
  const oblong = Math.max(width, height) > LONGEST_OBLONG ? 1 : 2 ** effort.oblong
  return Math.max(width / height, height / width) <= oblong && area >= effort.leastArea
}
