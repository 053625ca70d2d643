// By frequency, the error is a quadratic form in each block x, so its total depends only on S = Σ x xᵀ. If S = L Lᵀ, the
// B columns of L are blocks with that same sum. They stand in for all the whole blocks of a signal, however many: for
// 8×8 blocks, each of 256 pairs then transforms only 64.

import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import { batches, runs, type Batch } from '../blocks/batches'
import { subtractMeans } from '../blocks/prediction'
import type { Tiling } from '../blocks/tiling'
import { MAX_SIZE } from '../covariance/matrix'
import { sumOfProducts } from '../covariance/products'

/** S takes B/2 products a sample, with no SIMD. That pays with more transforms than this, and than B/8. */
const FEWEST_TRANSFORMS = 32

/**
 * S holds each energy only to about 1e-16 of the largest. If a pivot falls below this share of it, as on a drawn or
 * enlarged picture, too few digits would be left, so the blocks themselves are transformed.
 */
const SMALLEST_PIVOT = 1e-7

/** Batches that give every transform the same error by frequency as the signal's, where they save time. */
export function standIns(tiling: Tiling, transforms: number): (() => Iterable<Batch>) | undefined {
  const { size, whole, predict } = tiling
  if (transforms <= Math.max(FEWEST_TRANSFORMS, size / 8) || size > MAX_SIZE || whole < 2 * size) return undefined
  // Blocks without their means have a singular S, so the means come off the stand-ins instead.
  const sums = sumOfProducts(
    predict === 'mean' ? { ...tiling, predict: 'none' } : tiling,
    new Float64Array(size),
    whole,
  )
  const factor = new CholeskyDecomposition(Matrix.from1DArray(size, size, sums)).lowerTriangularMatrix
  const largest = sums.reduce((most, sum) => Math.max(most, sum))
  if (!factor.diag().every((root) => root * root > SMALLEST_PIVOT * largest)) return undefined
  const blocks = Float64Array.from(factor.transpose().to1DArray())
  if (predict === 'mean') subtractMeans(blocks, size)
  return function* () {
    for (const run of runs(0, size, size, false)) {
      yield { ...run, samples: blocks.subarray(run.first * size, (run.first + run.count) * size) }
    }
    yield* batches(tiling, whole)
  }
}
