import type { Job } from '../job'
import type { Shape } from '../layout/shape'

/** Blocks are transformed about this many samples at a time, which stay in the cache. */
export const BATCH_SAMPLES = 4096

/** Room for several blocks of one shape, one after another. It is good until the next call. */
export function takeBatch({ scratch }: Job, { area }: Shape): Float64Array {
  return scratch.take('batch', Float64Array, Math.ceil(BATCH_SAMPLES / area) * area)
}

/** Transforms a batch in place with the first member of each set. Coefficients keep the transform's own order. */
export function transformBatch(job: Job, shape: Shape, batch: Float64Array): void {
  const [down, across] = [job.down[0], job.across[0]]
  const { width, height } = shape
  const whole = { width, height: batch.length / width }
  if (down === across) return void down.plan(whole, shape).forward(batch, batch)
  if (width > 1) across.plan(whole, { width, height: 1 }).forward(batch, batch)
  if (height > 1) down.plan(whole, { width: 1, height }).forward(batch, batch)
}
