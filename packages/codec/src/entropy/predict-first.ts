import type { Block, QuantisedPlane } from '../layout/partition'
import type { Shape } from '../layout/shape'
import { MAX_INDEX } from '../limits'

/** At equal brightness, the first coefficient of a block is √2 times that of its half. 181/128 stands for √2. */
function gain({ depthY, depthX }: Shape): number {
  const halvings = depthY + depthX
  return (halvings & 1 ? 181 : 128) << (halvings >> 1)
}

/**
 * Predicts the first level of an image block from the blocks along its top and left edges, by the length they share.
 * Every number is an integer below 2^53, so the result is exact.
 */
export function predictFirst({ partition, levels }: QuantisedPlane, { shape, left, top }: Block): number {
  const { unitWidth, unitHeight } = partition
  let sum = 0
  let count = 0
  for (let x = 0; top > 0 && x < shape.width; x += unitWidth, count++) {
    const above = partition.at(left + x, top - 1)!
    sum += levels[above.origin] * gain(above.shape)
  }
  for (let y = 0; left > 0 && y < shape.height; y += unitHeight, count++) {
    const beside = partition.at(left - 1, top + y)!
    sum += levels[beside.origin] * gain(beside.shape)
  }
  if (count === 0) return 0
  const divisor = count * gain(shape)
  return Math.max(-MAX_INDEX, Math.min(MAX_INDEX, Math.floor((2 * sum + divisor) / (2 * divisor)))) | 0
}
