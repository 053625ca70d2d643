import {
  codingGain,
  deviation,
  distanceFrom,
  flattened,
  kltGain,
  transformEfficiency,
  type BlockTransform,
} from '@flotkit/analysis'
import { asFailure } from '../failure'
import { klt } from '../plugins'
import { progressBar } from '../terminal/progress'
import type { Skip } from '../terminal/table'
import type { Source } from './source'

/** One transform on a source. The last two are its distance from a reference, if one was named. */
export type Score = {
  transform: string
  codingGain: number
  distanceToKlt: number
  efficiency: number
  deviation: number
  errorEnergy?: number | null
  meanSquareError?: number | null
}

/** The scores of the transforms that can take a source's blocks. */
export interface Scores {
  scores: Score[]
  /** The score of the source's own KLT, unless that was skipped. Its gain is known either way. */
  bound?: Score
  boundGain: number
  skipped: Skip[]
}

/** Scores each transform, and the KLT. */
export function scoresOf(
  transforms: BlockTransform[],
  { covariance, block }: Source,
  reference?: BlockTransform,
): Scores {
  const progress = progressBar('coding gain')
  const best = kltGain(covariance)
  const own = block.length > 1 ? flattened(klt(covariance)) : klt(covariance)
  if (reference) checkReference(reference)

  function checkReference(transform: BlockTransform): void {
    try {
      distanceFrom(transform, transform, covariance, { block })
    } catch (error) {
      throw asFailure(error, `--against ${transform.id}`)
    }
  }

  function scoreOf(transform: BlockTransform): Score {
    const gain = codingGain(transform, covariance, { block })
    return {
      transform: transform.id,
      codingGain: gain,
      distanceToKlt: gain >= best ? 0 : best - gain,
      efficiency: transformEfficiency(transform, covariance, { block }),
      deviation: deviation(transform, block),
      ...(reference && distanceFrom(transform, reference, covariance, { block })),
    }
  }

  const skipped: Skip[] = []
  function scoreOrSkip(transform: BlockTransform, index: number): Score[] {
    progress(index / transforms.length)
    try {
      return [scoreOf(transform)]
    } catch (error) {
      if (!(error instanceof RangeError) || Object(error).code === 'ERR_PAIR') throw error
      skipped.push({ transform: transform.id, reason: error.message })
      return []
    }
  }

  const [bound] = scoreOrSkip(own, 0)
  return { scores: transforms.flatMap(scoreOrSkip), bound, boundGain: best, skipped }
}
