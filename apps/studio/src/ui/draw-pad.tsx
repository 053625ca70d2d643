import { dot, ruleY } from '@observablehq/plot'
import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { DRAWING_RANGE } from '../state/settings'
import { samplesIn } from '../state/source'
import { useStudio } from '../state/studio'
import { Chart, INK, type Point } from './chart'
import { numbered, stems } from './stems'

/** Each is a function of the place, from 0 at the first sample to 1 at the last. */
const SHAPES: Record<string, (place: number) => number> = {
  Ramp: (place) => 160 * place - 70,
  Step: (place) => (place < 0.4 ? -40 : 70),
  Arch: (place) => 340 * (place + 0.03) * (1.03 - place),
  Rise: (place) => 95 * (1 - (1 - place) ** 2),
}

const KEY_STEP = 5
const KEYS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: KEY_STEP },
  ArrowDown: { x: 0, y: -KEY_STEP },
}

const within = (value: number, least: number, most: number): number =>
  Math.round(Math.max(least, Math.min(most, value)))

/** Draws a signal with the pointer or the arrow keys. */
export function DrawPad({ height }: { height: number }): ReactNode {
  const { settings, change } = useStudio()
  const samples = samplesIn(settings.drawing)
  const last = samples.length - 1
  const [cursor, setCursor] = useState(0)
  const pen = useRef<{ at: Point; samples: number[] }>(undefined)
  const save = (values: number[]): void =>
    change({ drawing: values.map((value) => within(value, -DRAWING_RANGE, DRAWING_RANGE)).join('_') })

  function draw({ x, y }: Point, event: PointerEvent): void {
    const to = { x: within(x, 0, last), y }
    if (event.type === 'pointerdown') {
      event.currentTarget.setPointerCapture(event.pointerId)
      pen.current = { at: to, samples }
    }
    if (event.buttons !== 1) pen.current = undefined
    if (!pen.current) return
    // A quick stroke skips samples, so they are filled in along a line.
    const { at: from, samples: drawn } = pen.current
    for (let n = Math.min(from.x, to.x); n <= Math.max(from.x, to.x); n++) {
      drawn[n] = n === to.x ? to.y : from.y + ((to.y - from.y) * (n - from.x)) / (to.x - from.x)
    }
    pen.current.at = to
    setCursor(to.x)
    save(drawn)
  }

  function press(event: KeyboardEvent): void {
    const move = KEYS[event.key]
    if (!move) return
    event.preventDefault()
    setCursor(within(cursor + move.x, 0, last))
    save(samples.map((value, n) => (n === cursor ? value + move.y : value)))
  }

  return (
    <>
      <div
        className="draw-pad"
        role="slider"
        tabIndex={0}
        aria-label="Drawing. Left and right pick a sample, up and down move it"
        aria-valuemin={-DRAWING_RANGE}
        aria-valuemax={DRAWING_RANGE}
        aria-valuenow={samples[cursor]}
        aria-valuetext={`Sample ${cursor} is ${samples[cursor]}`}
        onKeyDown={press}
      >
        <Chart
          label="The drawn signal"
          height={height}
          inputs={[settings.drawing, cursor]}
          onPointer={draw}
          options={() => ({
            margin: 12,
            x: { axis: null },
            y: { axis: null, domain: [-DRAWING_RANGE, DRAWING_RANGE] },
            marks: [
              ruleY([0], { stroke: INK.faint }),
              stems(numbered(samples), INK.main),
              dot([[cursor, samples[cursor]]], { r: 6, stroke: INK.second, className: 'cursor' }),
            ],
          })}
        />
      </div>
      <div className="controls">
        {Object.entries(SHAPES).map(([name, shape]) => (
          <button key={name} className="small" onClick={() => save(samples.map((_, n) => shape(n / last)))}>
            {name}
          </button>
        ))}
      </div>
      <p className="hint">Drag across the pad, or use the arrow keys.</p>
    </>
  )
}
