import type { Result, Study } from '@flotkit/analysis'
import type { Chart } from '../../pictures/chart'
import type { PairMap } from '../../pictures/pair-map'

/** Near 100% every curve plunges to zero, and their order there means little. So they end here, where they are named. */
const MOST_KEPT = 0.75

/** Each ranked transform's MSAE against the share kept, and the bound's. */
export function chartOf(ranked: Study, bound: Result | undefined, notes: string[]): Chart {
  const { results, curveKept, zeroed, blockSize, keep, power } = ranked
  const kept = zeroed === null || blockSize === null ? keep : 1 - zeroed / blockSize
  const last = kept !== null && kept >= MOST_KEPT ? 1 : MOST_KEPT
  // An error this small is rounding, and would stretch the scale over twenty decades.
  const isSeen = (msae: number, at: number): boolean => msae > 1e-18 * power && curveKept[at] <= last
  // With nothing kept the error is the signal's whole power, for every transform alike.
  const isTelling = (at: number): boolean => curveKept[at] > 0 || kept === 0 || curveKept.length < 8
  const pointsOf = ({ curve }: Result): [number, number][] =>
    curve.flatMap((msae, at): [number, number][] =>
      isSeen(msae, at) && isTelling(at) ? [[100 * curveKept[at], msae]] : [],
    )
  return {
    notes,
    xLabel: 'Coefficients kept (%)',
    yLabel: 'Mean square approximation error',
    logarithmic: true,
    marker: kept === null ? undefined : 100 * kept,
    curves: [
      ...(bound ? [{ name: bound.transform, isBound: true, points: pointsOf(bound) }] : []),
      ...results.map((result) => ({
        name: result.transform,
        label: `${result.rank}. ${result.transform}`,
        points: pointsOf(result),
      })),
    ],
  }
}

/** How far each pair is behind the best. `ids` is every pair, row by row. */
export function pairMapOf({ results }: Study, ids: string[], notes: string[]): PairMap {
  const count = Math.sqrt(ids.length)
  const behind = new Map(
    results.map(({ transform, rank, msae }) => [transform, rank === 1 ? 0 : 10 * Math.log10(msae / results[0].msae)]),
  )
  return {
    notes,
    members: ids.filter((_, at) => at % (count + 1) === 0),
    cells: ids.map((name) => ({ name, behind: behind.get(name) })),
  }
}
