import { compare, covariance, FAIR_BLOCKS_PER_DIMENSION, flattened, mergeStudies } from '@flotkit/analysis'
import type { CompareOptions, Study } from '@flotkit/analysis'
import { product } from '@flotkit/core'
import { klt } from '../plugins'
import type { Blocks } from './causes'

/** The error of each file's own KLT, or why there is none. */
export type Bound =
  | { readonly msae: number; readonly curve: number[]; readonly isFair: boolean; readonly reason?: undefined }
  | { readonly reason: string }

/** Measures the KLT of each signal's blocks, and studies the signal with it. */
export function boundOf(signals: Iterable<Blocks>, options: CompareOptions): Bound {
  const studies: Study[] = []
  let isFair = true
  try {
    for (const { samples, shape, block } of signals) {
      const matrix = covariance(samples, { shape, block, predict: options.predict, center: false })
      studies.push(compare([flattened(klt(matrix))], [{ samples, shape, block }], options))
      isFair &&= samples.length >= FAIR_BLOCKS_PER_DIMENSION * product(block) ** 2
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return { reason: error.message }
  }
  const { results, skipped } = mergeStudies(...studies)
  return results.length > 0 ? { msae: results[0].msae, curve: results[0].curve, isFair } : { reason: skipped[0].reason }
}
