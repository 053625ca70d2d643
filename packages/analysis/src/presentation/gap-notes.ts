import type { Study } from '../study/study'
import { listed } from './listed'

/** @internal What the gaps of a study of many files show, and what they do not. */
export function describeGaps({ results }: Pick<Study, 'results'>): string[] {
  const [best] = results
  const rivals = results.filter(({ rank }) => rank > 1)
  if (rivals.length === 0) return []
  if (rivals.every(({ gap }) => gap.low === null)) {
    return ['Whether a gap is more than chance takes at least two files with an error to tell.']
  }
  const meaning = `The gap is how far each trails ${best.transform}, as a mean over the files.`
  const close = rivals.filter(({ gap }) => gap.low !== null && gap.low <= 0).map(({ transform }) => transform)
  if (close.length === 0) return [`${meaning} Every interval lies above zero, so its lead is unlikely to be chance.`]
  return [
    `${meaning} These files do not show that it is better than ${listed(close, 'or')}: the interval does not lie above zero.`,
  ]
}
