import type { ReactNode } from 'react'
import { useStudio } from '../../state/studio'
import { Chart } from '../../ui/chart'
import { curvesPlot, nearestCurve, type Figure } from './curves'

/** The chart's size in the page. */
export const FRAME = { height: 270, marginTop: 26, marginBottom: 22 }

/** The MSAE curves. The pointer lights one up, and a click chooses it. */
export function CurvesChart({ figure, onHover }: { figure: Figure; onHover(transform?: string): void }): ReactNode {
  const { change } = useStudio()
  return (
    <Chart
      label="The error of each transform, on a log scale. The ranking has the numbers."
      height={FRAME.height}
      inputs={[figure.ranking, figure.lit.join(), figure.countsZeroed]}
      options={() => curvesPlot(figure, FRAME)}
      onPointer={(point, { type }) => {
        const nearest = nearestCurve(figure, point)
        onHover(type === 'pointerleave' ? undefined : nearest)
        if (type === 'pointerdown' && nearest) change({ transform: nearest })
      }}
    />
  )
}
