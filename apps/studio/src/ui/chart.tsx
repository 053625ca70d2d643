import { plot, type Plot, type PlotOptions } from '@observablehq/plot'
import { useLayoutEffect, useRef, type PointerEvent, type ReactNode } from 'react'
import { useWidth } from './use-width'

/** The colours of plots, which follow the theme. */
export const INK = {
  main: 'var(--accent)',
  second: 'var(--second)',
  mirror: 'var(--mirror)',
  text: 'var(--text)',
  muted: 'var(--muted)',
  faint: 'var(--faint)',
  paper: 'var(--card)',
}

/** A point in a plot's own units. */
export interface Point {
  readonly x: number
  readonly y: number
}

interface Props {
  /** What it shows, for those who cannot see it. */
  readonly label: string
  readonly height: number
  options(width: number): PlotOptions
  /** The values that `options` reads. The plot is drawn again only when one of them changes. */
  readonly inputs: readonly unknown[]
  /** Hears of the pointer as it moves, presses and leaves. */
  onPointer?(point: Point, event: PointerEvent): void
}

/** An Observable Plot that fills the width it is given. */
export function Chart({ label, height, options, inputs, onPointer }: Props): ReactNode {
  const holder = useRef<HTMLDivElement>(null)
  const drawn = useRef<Plot>(null)
  const width = useWidth(holder)

  useLayoutEffect(() => {
    if (width === 0) return
    const svg = plot({ width, height, style: { font: 'inherit', overflow: 'visible' }, ...options(width) })
    // Plot labels its groups, which would read as noise under the one label of the whole.
    svg.setAttribute('aria-hidden', 'true')
    holder.current!.replaceChildren(svg)
    drawn.current = svg
  }, [width, height, ...inputs])

  function point(event: PointerEvent): void {
    if (!drawn.current) return
    const { left, top } = holder.current!.getBoundingClientRect()
    const [x, y] = [drawn.current.scale('x')!, drawn.current.scale('y')!]
    onPointer!({ x: x.invert!(event.clientX - left), y: y.invert!(event.clientY - top) }, event)
  }

  const listeners = onPointer && { onPointerMove: point, onPointerDown: point, onPointerLeave: point }
  return <div ref={holder} className="chart" role="img" aria-label={label} style={{ height }} {...listeners} />
}

/** What the colours of a plot mean. */
export function Legend({ items }: { items: [name: string, colour: string][] }): ReactNode {
  return (
    <span className="legend">
      {items.map(([name, colour]) => (
        <span key={name}>
          <i style={{ background: colour }} />
          {name}
        </span>
      ))}
    </span>
  )
}
