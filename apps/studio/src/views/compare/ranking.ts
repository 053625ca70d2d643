import type { Result, Study } from '@flotkit/analysis'

/** A transform's place in a ranking. */
export type Place = Pick<Result, 'transform' | 'title' | 'rank' | 'msae' | 'snr' | 'psnr' | 'curve'>

/** The transforms, best first, with a number of coefficients kept in each block. */
export interface Ranking {
  readonly kept: number
  readonly blockSize: number
  readonly places: Place[]
}

/** Up to this block size, a study's curves hold every count, so the slider needs no new study. */
export const FULLY_CURVED = 256

/** As in a study: root mean square errors this close, relative to the signal, differ only by rounding. */
const TIE = 1e-12

/** Whether an error is no more than rounding. */
export function isExact(msae: number, { power }: Study): boolean {
  return msae <= TIE ** 2 * power
}

/** The ranking with a fraction kept, read off the curves. If they lack that point, it is the study's own. */
export function rankingAt(study: Study, keep: number): Ranking {
  const { power, peak, results } = study
  const blockSize = study.blockSize!
  if (blockSize > FULLY_CURVED) return { kept: blockSize - study.zeroed!, blockSize, places: results }

  const kept = Math.round(keep * blockSize)
  const scores = results.map(({ transform, title, curve }) => ({
    transform,
    title,
    curve,
    msae: curve[blockSize - kept],
  }))
  scores.sort((a, b) => a.msae - b.msae)
  const level = (reference: number, msae: number): number => (msae === 0 ? Infinity : 10 * Math.log10(reference / msae))
  let rank = 1
  const places = scores.map((score, at) => {
    if (Math.sqrt(score.msae) - Math.sqrt(scores[rank - 1].msae) > TIE * Math.sqrt(power)) rank = at + 1
    return { ...score, rank, snr: level(power, score.msae), psnr: peak && level(peak ** 2, score.msae) }
  })
  return { kept, blockSize, places }
}
