// An array is a row of slices that no line of some axes crosses: single rows for a batch of rows, and eight rows at a
// time for 8×8 blocks. A band is as many slices as fit the cache, so that it can go through all those axes at once.

import { MOST_LANES } from './loop'
import { sizeBefore, type Axis } from './task'

/** A band aims at this many numbers. It leaves room in the second-level cache for the arrays on both sides of a copy. */
export const BAND_NUMBERS = 8192
/** Axes go through the array together only if a slice that suits them all has no more numbers than this. */
const LARGEST_CACHED_SLICE = 131_072

/** Axes as they apply to one band. The last band may reach past the end of the array. */
export interface Banding<Each extends Axis> {
  readonly axes: readonly Each[]
  readonly bands: number
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b)
}

/** How many slices the axes have in common. */
export function sliceCount(axes: readonly Axis[]): number {
  return axes.reduce((common, { outer }) => greatestCommonDivisor(common, outer), 0)
}

export function sliceSize(axes: readonly Axis[]): number {
  return sizeBefore(axes[0]) / sliceCount(axes)
}

/** The size of equal shares that cover `total` with the least to spare: at most `most`, and whole vectors if possible. */
export function evenShare(total: number, most: number): number {
  const unit = most < MOST_LANES ? 1 : MOST_LANES
  const shares = Math.ceil(total / (unit * Math.max(1, Math.floor(most / unit))))
  return Math.min(total, unit * Math.ceil(total / shares / unit))
}

export function cutIntoBands<Each extends Axis>(axes: readonly Each[]): Banding<Each> {
  const slices = sliceCount(axes)
  const slicesInBand = evenShare(slices, BAND_NUMBERS / sliceSize(axes))
  return {
    axes: axes.map((axis) => ({ ...axis, outer: (axis.outer / slices) * slicesInBand })),
    bands: Math.ceil(slices / slicesInBand),
  }
}

/** The axes in order, in groups that can be finished band by band. */
export function groupAxes<Each extends Axis>(axes: readonly Each[]): Each[][] {
  const groups: Each[][] = []
  for (const axis of axes) {
    const group = groups.at(-1)
    if (group && sliceSize([...group, axis]) <= LARGEST_CACHED_SLICE) group.push(axis)
    else groups.push([axis])
  }
  return groups
}
