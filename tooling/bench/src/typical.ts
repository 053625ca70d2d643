import type { Case, Target, Values } from './suite'

const MEASUREMENTS = 9

/** A target of one case has no mean to even out a lucky batch, so the case is repeated and the median figure counts. */
export function typical({ label, precision, measure }: Case, { figure }: Pick<Target, 'figure'>): Case {
  return {
    label,
    precision,
    async measure() {
      const runs: Values[] = []
      while (runs.length < MEASUREMENTS) runs.push(await measure())
      return runs.sort((a, b) => figure(a) - figure(b))[MEASUREMENTS >> 1]
    },
  }
}
