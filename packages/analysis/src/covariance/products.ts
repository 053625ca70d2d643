import { batches } from '../blocks/batches'
import type { Tiling } from '../blocks/tiling'

/** Σ (x − mean)(x − mean)ᵀ over the first `blocks` blocks x, flat and row-major. */
export function sumOfProducts(tiling: Tiling, mean: Float64Array, blocks = tiling.count): Float64Array {
  const { size } = tiling
  const sums = new Float64Array(size * size)
  let series = new Float64Array(0)
  for (const { samples, count } of batches(tiling, 0, blocks)) {
    if (series.length !== samples.length) series = new Float64Array(samples.length)
    for (let block = 0; block < count; block++) {
      for (let i = 0; i < size; i++) series[i * count + block] = samples[block * size + i] - mean[i]
    }
    addProducts(series, size, sums)
  }
  for (let i = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) sums[j * size + i] = sums[i * size + j]
  }
  return sums
}

/** Adds the inner products of `size` series to the upper triangle, two by two so that each load serves twice. */
function addProducts(series: Float64Array, size: number, sums: Float64Array): void {
  const length = series.length / size
  for (let i = 0; i < size; i += 2) {
    for (let j = i; j < size; j += 2) {
      const below = Math.min(i + 1, size - 1)
      const right = Math.min(j + 1, size - 1)
      let topLeft = 0
      let topRight = 0
      let bottomLeft = 0
      let bottomRight = 0
      for (let n = 0; n < length; n++) {
        const top = series[i * length + n]
        const bottom = series[below * length + n]
        const first = series[j * length + n]
        const second = series[right * length + n]
        topLeft += top * first
        topRight += top * second
        bottomLeft += bottom * first
        bottomRight += bottom * second
      }
      sums[i * size + j] += topLeft
      if (right > j) sums[i * size + right] += topRight
      if (j > i) sums[below * size + j] += bottomLeft
      if (right > j) sums[below * size + right] += bottomRight
    }
  }
}
