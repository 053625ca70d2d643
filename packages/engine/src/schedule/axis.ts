// Applies a one-dimensional recipe to an array that is seen as outer × length × inner.

import { flatten, type Recipe, type Sweep } from '../recipe/stage'
import { view, type Buffer } from '../recipe/view'
import { bind, type BoundBuffer } from './bind'
import { detach, touches } from './detach'
import { MOST_LANES, newPlanes, type Phase, type Region, type Side } from './loop'
import { sizeAfter, type PreparedAxis } from './task'
import { columnTilings, rowTilings, tilesRows } from './tiles'

/** What an axis is told about the planes that it starts from. */
export interface Start {
  readonly planes: readonly Region[]
  /** They must not be written. */
  readonly kept: boolean
  /** The phases will run at more than one place, whatever the axis' own lines and tiles. */
  readonly moving: boolean
  /** The result's planes may be laid over them. */
  readonly aliased: boolean
  /** The numbers in one of the back end's vectors. */
  readonly lanes: number
}

export interface ScheduledAxis {
  readonly phases: readonly Phase[]
  /** The planes that hold the result. */
  readonly result: readonly Region[]
  /** The result could have taken the place of the source. */
  readonly fitsInPlace: boolean
}

function keepsShape({ input, output }: Recipe): boolean {
  return input.length === output.length && input[0].length === output[0].length
}

/** Whether the input is done with before any of the output is written. */
function spendsInputFirst({ input, output, stages }: Recipe): boolean {
  const sweeps = flatten(stages)
  const firstWrite = sweeps.findIndex(({ writes }) => touches(writes, output))
  return sweeps.slice(firstWrite).every(({ reads, writes }) => !touches([...reads, ...writes], input))
}

function bindEnds(recipe: Recipe, planes: Record<Side, readonly Region[]>, moving: boolean): Map<Buffer, BoundBuffer> {
  const bound = new Map<Buffer, BoundBuffer>()
  recipe.input.forEach((buffer, i) =>
    bound.set(buffer, { plane: planes.source[i], shift: moving ? 'source' : undefined }),
  )
  // In place, one shift serves both sides and saves a register.
  const side = planes.target === planes.source ? 'source' : 'target'
  recipe.output.forEach((buffer, i) => bound.set(buffer, { plane: planes.target[i], shift: moving ? side : undefined }))
  return bound
}

/** Straight-line code needs no scratch, so a single loop covers all the lines. */
function scheduleUnrolled(axis: PreparedAxis, { planes, kept, moving, aliased }: Start): ScheduledAxis {
  const { recipe, outer, inner } = axis
  // Working in place halves the cache that is needed, but leaves no way to finish a ragged end on whole vectors.
  const fitsInPlace = keepsShape(recipe) && ((inner > 1 ? inner : outer) % MOST_LANES === 0 || outer * inner === 1)
  const result = fitsInPlace && !kept ? planes : newPlanes(recipe.output.length, sizeAfter(axis))
  const everyLine = [recipe.input, recipe.output].map((signal) =>
    view(signal, 0, signal[0].length, { run: signal[0].length }),
  )
  const [line] = recipe.stages as Sweep[]
  const sweep = { ...line, count: outer, width: inner, reads: [everyLine[0]], writes: [everyLine[1]] }
  const bound = bindEnds(recipe, { source: planes, target: result }, moving)
  const [loop] = bind([sweep], bound, { ofRows: false, pitch: 1, first: 0, width: 1 })
  const phase: Phase = {
    loops: [{ ...loop, inPlace: loop.inPlace || (aliased && fitsInPlace) }],
    source: { planes, stretchStride: 0 },
    target: { planes: result, stretchStride: 0 },
    stretches: 1,
    tiles: 1,
    tileWidth: 0,
  }
  return { phases: [phase], result, fitsInPlace }
}

/** A phase for each size of tile. */
function scheduleLooped(axis: PreparedAxis, { planes, kept, moving, lanes }: Start): ScheduledAxis {
  const { outer, inner } = axis
  const ofRows = tilesRows(axis.recipe, outer, inner, lanes)
  // Gathering four lanes from four rows, number by number, costs more than a copy in runs.
  const shortestRun = ofRows ? lanes / 2 : 1
  const recipe = detach(axis.recipe, { tiled: ofRows || inner > 1, shortestRun, keepInput: kept })
  const manyLines = outer * inner > 1
  const fitsInPlace = keepsShape(recipe) && spendsInputFirst(recipe)
  // A lone line gains nothing in place, since its input's region is reused as soon as it is spent.
  const result = fitsInPlace && !kept && manyLines ? planes : newPlanes(recipe.output.length, sizeAfter(axis))
  const bound = bindEnds(recipe, { source: planes, target: result }, moving || manyLines)

  const tilings = ofRows ? rowTilings(outer) : columnTilings(recipe, outer, inner)
  const phases = tilings.map(({ tile, stretches, slices, tiles }): Phase => ({
    loops: bind(flatten(recipe.stages), bound, tile),
    source: { planes, stretchStride: slices * recipe.input[0].length * inner },
    target: { planes: result, stretchStride: slices * recipe.output[0].length * inner },
    stretches,
    tiles,
    tileWidth: tile.width,
  }))
  return { phases, result, fitsInPlace }
}

/** The phases of one axis. There must be a plane for each part of the recipe's input. */
export function scheduleAxis(axis: PreparedAxis, start: Start): ScheduledAxis {
  return axis.unrolled ? scheduleUnrolled(axis, start) : scheduleLooped(axis, start)
}
