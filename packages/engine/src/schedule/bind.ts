// Turns sweeps into loops, by giving each buffer a region and each view its distances in numbers.

import type { Sweep } from '../recipe/stage'
import type { Buffer, View } from '../recipe/view'
import type { Loop, Port, Region, Side } from './loop'
import type { Tile } from './tiles'

/** A buffer that is a line of the array. */
export interface BoundBuffer {
  readonly plane: Region
  readonly shift: Side | undefined
}

/** Buffers that are not `bound` get regions of their own, which hold one tile with no gaps. */
export function bind(sweeps: readonly Sweep[], bound: ReadonlyMap<Buffer, BoundBuffer>, tile: Tile): Loop[] {
  const scratch = new Map<Buffer, Region>()

  function regionOf(buffer: Buffer): Region {
    const region = bound.get(buffer)?.plane ?? scratch.get(buffer) ?? { length: buffer.length * tile.width, start: 0 }
    scratch.set(buffer, region)
    return region
  }

  function portOf(view: View, width: number): Port {
    const line = bound.get(view.signal[0])
    const pitch = width * (line ? tile.pitch : tile.width)
    const toNextLine = line && tile.ofRows ? view.signal[0].length : 1
    return {
      legs: view.legs,
      run: view.run,
      index: view.index,
      signal: view.signal.map(regionOf),
      offset: view.offset * pitch + (line ? tile.first * toNextLine : 0),
      step: view.step * pitch,
      spacing: view.spacing * pitch,
      pitch,
      columnStride: tile.width > 1 ? toNextLine : 1,
      shift: line?.shift,
    }
  }

  return sweeps.map((sweep) => {
    const reads = sweep.reads.map((view) => portOf(view, sweep.width))
    const writes = sweep.writes.map((view) => portOf(view, sweep.width))
    const read = new Set(reads.flatMap(({ signal }) => signal))
    return {
      count: sweep.count,
      width: sweep.width * tile.width,
      reads,
      writes,
      weights: sweep.weights,
      formula: sweep.formula(),
      inPlace: writes.some(({ signal }) => signal.some((region) => read.has(region))),
    }
  })
}
