import type { FramedPlane } from '../decoder/deblock'
import type { Deblocker } from '../decoder/image-canvas'
import { differences, limitedDifferences, SMOOTHING_LIMIT } from '../decoder/smooth'
import { filterLength, packFilter, STRENGTH_UNIT, WEIGHT_UNIT } from '../file/filter'
import type { Job } from '../job'
import { effortFor } from './effort'
import type { PlaneReader } from './plane-reader'

/** Every third row is enough for three numbers, and meets every row of a block. */
const ROW_STEP = 3

/** The strength and the two weights, as the file has them. */
const TERMS = [
  { unit: STRENGTH_UNIT, least: 0, most: 2 * STRENGTH_UNIT - 1 },
  { unit: WEIGHT_UNIT, least: -128, most: 127 },
  { unit: WEIGHT_UNIT, least: -128, most: 127 },
]

/** The terms are alike, so the descent needs many rounds. Each is a few operations. */
const ROUNDS = 200

/** Filters each plane so as to bring it nearest to the original, and notes how in `filters`. */
export function measuredFilters(job: Job, original: PlaneReader, step: number, filters: Uint8Array): Deblocker {
  const { tools } = job.header
  return (framed, place) => {
    const { shifts, smooths } = effortFor(job, framed.plane)
    const noise = framed.estimateNoise(step, shifts)
    const products = sumProducts(original, framed, noise, step)
    const [strength, limited = 0, whole = 0] = bestWeights(products, tools.smoothing && smooths ? TERMS : TERMS.slice(0, 1))
    const filter = { shifts, strength, limited, whole }
    filters.set(packFilter(filter, tools), place * filterLength(tools))
    framed.filter(filter, step, noise)
  }
}

/** Row i holds the products of term i with the three terms, and then with the correction that is needed. */
function sumProducts(original: PlaneReader, framed: FramedPlane, noise: Float64Array, step: number): Float64Array {
  const { panel, plane, samples, origin, stride } = framed
  const rows = original.read('original', plane, panel, ROW_STEP)
  const limit = SMOOTHING_LIMIT * step
  let [aa, ab, ac, bb, bc, cc, ae, be, ce] = [0, 0, 0, 0, 0, 0, 0, 0, 0]
  for (let y = 0, from = 0; y < panel.height; y += ROW_STEP) {
    for (let at = origin + y * stride, end = at + panel.width; at < end; at++) {
      const a = -noise[at]
      const b = limitedDifferences(samples, at, stride, limit)
      const c = differences(samples, at, stride)
      const e = rows[from++] - samples[at]
      aa += a * a
      ab += a * b
      ac += a * c
      bb += b * b
      bc += b * c
      cc += c * c
      ae += a * e
      be += b * e
      ce += c * e
    }
  }
  return Float64Array.of(aa, ab, ac, ae, ab, bb, bc, be, ac, bc, cc, ce)
}

/** Least squares within each term's range, by coordinate descent. Each weight in turn is then rounded and held. */
function bestWeights(products: Float64Array, terms: typeof TERMS): number[] {
  const weights = [0, 0, 0]
  return terms.map(({ unit }, settled) => {
    for (let round = 0; round < ROUNDS; round++) {
      for (let i = settled; i < terms.length; i++) {
        const { unit, least, most } = terms[i]
        const excess = weights.reduce((sum, weight, j) => sum + weight * products[4 * i + j], -products[4 * i + 3])
        if (products[5 * i] > 0)
          weights[i] = Math.max(least / unit, Math.min(most / unit, weights[i] - excess / products[5 * i]))
      }
    }
    const rounded = Math.round(weights[settled] * unit)
    weights[settled] = rounded / unit
    return rounded
  })
}
