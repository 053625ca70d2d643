import { areaY, rect } from '@observablehq/plot'
import type { PointerEvent, ReactNode } from 'react'
import type { Source } from '../../state/source'
import { useStudio } from '../../state/studio'
import type { Part } from '../../tasks/context'
import type { Stretch } from '../../tasks/stretch'
import { Chart, INK, type Point } from '../../ui/chart'
import { tick } from '../../ui/numbers'
import { useJob } from '../../worker/use-job'

const HEIGHT = 200

/** A whole sound or series, with a mark on the stretch whose reconstruction is shown. A click moves the mark. */
export function Overview({
  source,
  cut: { column },
  shown,
}: {
  source: Source
  cut: Part
  shown?: Stretch
}): ReactNode {
  const { change, plugins } = useStudio()
  const { result } = useJob('light', 'envelope', { column }, { source, plugins: plugins.loaded })
  const [length] = source.shape
  const marked = shown && shown.lastStart > 0 ? shown : undefined

  function move({ x }: Point, { type }: PointerEvent): void {
    if (type !== 'pointerdown' || !marked) return
    change({ start: Math.max(0, Math.min(marked.lastStart, Math.round(x - marked.length / 2))) })
  }

  return (
    <div className={marked && 'overview'} style={{ height: HEIGHT }}>
      {result && (
        <Chart
          label={`The whole of ${source.name}`}
          height={HEIGHT}
          inputs={[result, marked]}
          onPointer={move}
          options={() => ({
            marginLeft: 42,
            marginRight: 12,
            marginTop: 6,
            marginBottom: 22,
            x: { label: null, domain: [0, Math.max(1, length - 1)], ticks: Math.min(3, length - 1), tickFormat: '~s' },
            y: { label: null, ticks: 4, tickFormat: tick },
            marks: [
              areaY(result, {
                x: (_, span) => Math.floor((span * length) / result.length),
                y1: '0',
                y2: '1',
                fill: INK.muted,
                stroke: INK.muted,
                strokeLinejoin: 'round',
              }),
              marked &&
                rect([marked], {
                  x1: 'start',
                  x2: ({ start, length }: Stretch) => start + length - 1,
                  fill: INK.second,
                  fillOpacity: 0.15,
                  stroke: INK.second,
                }),
            ],
          })}
        />
      )}
    </div>
  )
}
