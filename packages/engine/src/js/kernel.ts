// A kernel is one loop written out in JavaScript ahead of time, by `tooling/js-kernels`. Its code fixes the formula
// and how many values each port has. Where those values lie, and what the constants are, it is told when it runs.

import type { PlacedLoop, Run } from '../backend'
import type { Port } from '../schedule/loop'

/** What a kernel is told of its loop. */
export interface KernelLoop {
  readonly count: number
  readonly width: number
  /** Where the table of weights starts in the heap. */
  readonly weights: number
  readonly constants: Float64Array
}

/** What it is told of a port, in numbers of the heap. */
export interface KernelPort {
  start: number
  readonly step: number
  /** The strides of the port's grid. */
  readonly outer: number
  readonly inner: number
}

/** The ports that it reads come first. */
export type Kernel = (heap: Float64Array, loop: KernelLoop, ...ports: KernelPort[]) => void

/** Evenly spaced values. */
export interface Extent {
  readonly count: number
  readonly stride: number
}

/** The values of one iteration of a port as a grid, outermost extent first. Legs, runs and parts are all alike here. */
export function gridOf({ legs, spacing, run, pitch, signal }: Port): Extent[] {
  return [
    { count: legs, stride: spacing },
    { count: run, stride: pitch },
    { count: signal.length, stride: signal.at(-1)!.start - signal[0].start },
  ].filter(({ count }) => count > 1)
}

function kernelPortOf(port: Port): KernelPort {
  const [outer, inner] = gridOf(port)
  // `| 0` turns −0 into 0. One −0 would make V8 keep that field as a double in every port.
  return {
    start: (port.signal[0].start + port.offset) | 0,
    step: port.step | 0,
    outer: outer?.stride | 0,
    inner: inner?.stride | 0,
  }
}

export function bindKernel(kernel: Kernel, placed: PlacedLoop, heap: Float64Array): Run {
  const { count, width, reads, writes, formula } = placed.loop
  const loop: KernelLoop = {
    count: count | 0,
    width: width | 0,
    weights: (placed.weights / 8) | 0,
    constants: Float64Array.from(formula.constants),
  }
  const ports = [...reads, ...writes].map(kernelPortOf)
  const moving = [...reads, ...writes].flatMap(({ shift }, i) =>
    shift ? [{ port: ports[i], start: ports[i].start, isSource: shift === 'source' }] : [],
  )
  const run = kernel.bind(undefined, heap, loop, ...ports)
  return (sourceShift, targetShift) => {
    for (let i = 0; i < moving.length; i++) {
      const { port, start, isSource } = moving[i]
      port.start = (start + (isSource ? sourceShift : targetShift)) | 0
    }
    run()
  }
}
