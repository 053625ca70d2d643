// A tile is some lines of the array that are transformed side by side. That only makes every sweep wider, so each SIMD
// lane holds a transform of its own, and no value has to change lanes.

import type { Recipe } from '../recipe/stage'
import { MOST_LANES } from './loop'

/** A tile takes several cache lines from each row, since rows far apart compete for the same few places in the cache. */
const WIDEST_TILE = 32
/** It is narrower where it would otherwise hold more numbers than this, but always at least one cache line wide. */
const LARGEST_TILE = 131_072
const NARROWEST_TILE = 8
/** Longer rows go one at a time. Their passes fill the lanes well enough, and several would not fit the first-level cache. */
const LONGEST_TILED_ROW = 256

export interface Tile {
  /** Its lines are rows, each in one piece. Otherwise they are neighbouring columns. */
  readonly ofRows: boolean
  /** The distance between the elements of a line, in the planes. */
  readonly pitch: number
  /** The row or the column at which the first tile starts. */
  readonly first: number
  /** How many lines it has. */
  readonly width: number
}

/** Equal tiles: `tiles` of them across each of the `stretches` of the array, which are `slices` slices long. */
export interface Tiling {
  readonly tile: Tile
  readonly stretches: number
  readonly slices: number
  readonly tiles: number
}

/** Whether the rows of a batch are to go side by side, on a back end with this many lanes. */
export function tilesRows({ input }: Recipe, outer: number, inner: number, lanes: number): boolean {
  return lanes > 1 && inner === 1 && outer >= MOST_LANES && input[0].length * input.length <= LONGEST_TILED_ROW
}

/** Whole vectors of rows, and then those that are left, one at a time. */
export function rowTilings(rows: number): Tiling[] {
  const leftOver = rows % MOST_LANES
  const tiling = (first: number, width: number, stretches: number): Tiling[] =>
    stretches > 0 ? [{ tile: { ofRows: true, pitch: 1, first, width }, stretches, slices: width, tiles: 1 }] : []
  return [...tiling(0, MOST_LANES, (rows - leftOver) / MOST_LANES), ...tiling(rows - leftOver, 1, leftOver)]
}

/** The whole tiles of every slice, and then a narrower one if columns are left. A row is a slice of one column. */
export function columnTilings({ input }: Recipe, outer: number, inner: number): Tiling[] {
  let width = WIDEST_TILE
  while (width > NARROWEST_TILE && width * input[0].length * input.length > LARGEST_TILE) width /= 2
  const leftOver = inner % width
  const tiling = (first: number, width: number, tiles: number): Tiling[] =>
    width * tiles > 0
      ? [{ tile: { ofRows: false, pitch: inner, first, width }, stretches: outer, slices: 1, tiles }]
      : []
  return [...tiling(0, width, (inner - leftOver) / width), ...tiling(inner - leftOver, leftOver, 1)]
}
