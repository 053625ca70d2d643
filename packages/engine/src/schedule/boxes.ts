// A call need not hold the whole array. A box is a part of it that no line crosses, so it can be copied in, taken
// through every axis and copied out while it is in the cache, and the next box can use the same memory.

import { BAND_NUMBERS, cutIntoBands, evenShare, sliceCount, sliceSize } from './bands'
import { MOST_LANES } from './loop'
import { sizeAfter, sizeBefore, type PreparedAxis } from './task'

/** A larger slice is cut lengthwise if it can be. That saves memory, but the many short copies cost time. */
const LARGEST_WHOLE_SLICE = 524_288
/** Such a box aims at rows of this many numbers, which copy about as fast as longer ones. */
const LONG_ROW = 512
/** It settles for shorter rows if it would otherwise have more numbers than this. */
const LARGEST_NARROW_BOX = 262_144

/** The array as sheets × rows × `pitch`, of which a box takes all the rows of one sheet and `columns` neighbouring columns. */
export interface Cut {
  readonly sheets: number
  readonly rows: number
  readonly pitch: number
  readonly columns: number
}

export interface Boxes {
  /** The axes as they apply to one box, which is held with no gaps. */
  readonly axes: readonly PreparedAxis[]
  readonly input: Cut
  readonly output: Cut
}

/** A range of strides along which no line runs: `count` places, `stride` apart. */
interface Gap {
  readonly count: number
  readonly stride: number
}

/** The widest gap below or between the axes. */
function widestGap(axes: readonly PreparedAxis[]): Gap {
  let widest: Gap = { count: 1, stride: 1 }
  let stride = 1
  for (const { inner, recipe } of [...axes].sort((a, b) => a.inner - b.inner)) {
    if (inner / stride > widest.count) widest = { count: inner / stride, stride }
    stride = Math.max(stride, inner * recipe.input[0].length)
  }
  return widest
}

/** Boxes that are narrower than the array, as for a batch of columns. */
function narrowBoxes(axes: readonly PreparedAxis[], gap: Gap): Boxes {
  const sheets = sliceCount(axes)
  const pitch = gap.count * gap.stride
  const rows = sliceSize(axes) / pitch
  const wanted = Math.max(BAND_NUMBERS / rows, Math.min(LONG_ROW, LARGEST_NARROW_BOX / rows), MOST_LANES)
  const taken = evenShare(gap.count, wanted / gap.stride)
  const cut: Cut = { sheets, rows, pitch, columns: taken * gap.stride }
  const narrowed = axes.map((axis) =>
    axis.inner >= pitch
      ? { ...axis, outer: axis.outer / sheets, inner: (axis.inner / gap.count) * taken }
      : { ...axis, outer: (axis.outer / sheets / gap.count) * taken },
  )
  return { axes: narrowed, input: cut, output: cut }
}

function unbroken(size: number, columns: number): Cut {
  return { sheets: 1, rows: 1, pitch: size, columns }
}

/** The whole array as one box. */
export function oneBox(axes: readonly PreparedAxis[], size: number): Boxes {
  const outputSize = axes.length > 0 ? sizeAfter(axes.at(-1)!) : size
  return { axes, input: unbroken(size, size), output: unbroken(outputSize, outputSize) }
}

export function cutIntoBoxes(axes: readonly PreparedAxis[], size: number): Boxes {
  if (axes.length === 0) return oneBox(axes, size)
  if (sliceSize(axes) > LARGEST_WHOLE_SLICE && axes.every((axis) => sizeAfter(axis) === size)) {
    const gap = widestGap(axes)
    if (gap.count > 1) return narrowBoxes(axes, gap)
  }
  const band = cutIntoBands(axes).axes
  return {
    axes: band,
    input: unbroken(size, sizeBefore(band[0])),
    output: unbroken(sizeAfter(axes.at(-1)!), sizeAfter(band.at(-1)!)),
  }
}
