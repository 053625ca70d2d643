import { describeBound, describeGaps, meanNote } from '@flotkit/analysis'
import type { ReactNode } from 'react'
import type { Ranking } from './ranking'
import { shownError } from './ranking-columns'

const UNFAIR = 'The KLT of so few blocks learns them by heart; smaller blocks give a fairer bound.'

/** What the command line says under the same ranking. `hides` tells of a skipped transform that needs no line. */
export function RankingNotes({ ranking, hides }: { ranking: Ranking; hides(id: string): boolean }): ReactNode {
  const { bound, signals, peak, skipped } = ranking
  const isOverall = signals > 1
  const notes = [
    ...(bound && bound.reason === undefined
      ? [describeBound(bound.msae, shownError(bound.msae, ranking), ranking)]
      : []),
    ...(bound && bound.reason === undefined && !bound.isFair ? [UNFAIR] : []),
    ...(isOverall ? describeGaps(ranking) : []),
    ...(isOverall && peak === null
      ? ['The MSAE is over all samples, so long or loud files weigh most. Gaps and wins weigh the files equally.']
      : []),
    meanNote(ranking) ?? [],
  ].flat()
  const absent = [
    ...skipped.filter(({ transform }) => !hides(transform)),
    ...(bound?.reason ? [{ transform: 'klt', reason: bound.reason }] : []),
  ]
  return (
    <div className="notes result">
      {notes.map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
      {absent.map(({ transform, reason }) => (
        <p key={transform} className="hint">
          <b>{transform}</b> is skipped. {reason}
        </p>
      ))}
    </div>
  )
}
