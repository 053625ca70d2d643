import { isClearlyLess } from '../study/rank'
import type { Result, Study } from '../study/study'

/** @internal With fewer blocks than this for each sample of one, a KLT fits the noise in them. */
export const FAIR_BLOCKS_PER_DIMENSION = 4

/** A ranking without the KLT. */
interface Ranked extends Pick<Study, 'by' | 'signals' | 'power'> {
  readonly results: readonly Pick<Result, 'transform' | 'msae'>[]
}

/** @internal Where the KLT, whose MSAE is `msae` and reads as `shown`, stands beside the ranking of the others. */
export function describeBound(msae: number, shown: string, { results: [best], by, signals, power }: Ranked): string {
  const whose = signals > 1 ? "each file's own KLT" : "the KLT of this file's own blocks"
  const hasMargin = best !== undefined && isClearlyLess(0, Math.min(msae, best.msae), power)
  const isBehind = hasMargin && isClearlyLess(best.msae, msae, power)
  const lead = hasMargin && Math.abs(10 * Math.log10(best.msae / msae)).toFixed(2)
  const margin = lead ? `, ${lead} dB ${isBehind ? 'behind' : 'ahead of'} ${best.transform}` : ''
  const standing = `${whose} has an MSAE of ${shown}${margin}.`
  if (by === 'magnitude') {
    return `Beside the ranking: ${standing} The KLT is the best fixed choice of coefficients; chosen block by block, another transform may beat it.`
  }
  return isBehind
    ? `Beside the ranking: ${standing} The KLT bounds only transforms of separate blocks, with their padding counted.`
    : `The bound: ${standing}`
}
