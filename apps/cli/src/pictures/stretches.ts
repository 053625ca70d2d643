import type { LongSignal } from '../files/input'

/** Samples in memory, or a long recording that is read a stretch at a time. */
export type Series = Float64Array | LongSignal['samples']

const STRETCH = 2 ** 16

/** The samples from `start` up to `end`. */
export function stretchOf(samples: Series, start: number, end: number): Float64Array {
  if (samples instanceof Float64Array) return samples.subarray(start, end)
  const stretch = new Float64Array(end - start)
  samples.read(start, stretch)
  return stretch
}

/** The index of the first of the largest samples. */
export function loudestOf(samples: Series): number {
  let [loudest, largest] = [0, -1]
  for (let start = 0; start < samples.length; start += STRETCH) {
    const stretch = stretchOf(samples, start, Math.min(samples.length, start + STRETCH))
    for (let at = 0; at < stretch.length; at++) {
      if (Math.abs(stretch[at]) <= largest) continue
      largest = Math.abs(stretch[at])
      loudest = start + at
    }
  }
  return loudest
}
