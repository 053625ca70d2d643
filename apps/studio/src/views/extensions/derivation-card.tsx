import type { ReactNode } from 'react'
import type { Route } from '../../tasks/derive'
import { Card } from '../../ui/card'
import { INK } from '../../ui/chart'
import { figuresOf, tick } from '../../ui/numbers'
import { numbered, stems } from '../../ui/stems'
import { mirrors, parts, radiusFor, repeated, shaded, step } from './plots'
import { PartsLegend, Step } from './step'

/** A longer list of numbers is left to the plot. */
const MOST_LISTED = 18

/** An index with its offset of 0, ½ or 1. */
function shifted(index: string, offset: number): string {
  return offset === 0 ? index : `(${index} + ${offset === 1 ? 1 : '½'})`
}

/** From the extension to the coefficients, in four steps. */
export function DerivationCard({ route, length }: { route: Route; length: number }): ReactNode {
  const { extension, spectrum, bins, dephased, coefficients, period, logicalSize, leftGap, sine } = route
  const [n, k] = [shifted('n', leftGap), shifted('k', route.frequencyOffset)]
  const isDoubled = period > logicalSize
  const span = [-2, period + 1] as [number, number]
  const hasSampleOnMirror = route.left === 'WS' || route.right === 'WS'

  return (
    <Card title={`From the mirrors to ${route.ids[0]}`} className="derivation" aside={<PartsLegend />}>
      <div className="steps">
        <Step
          title="1. Extend"
          data={route}
          options={(width) =>
            step('n', span, [mirrors(route, length), repeated(extension, length, span, radiusFor(period, width))])
          }
        >
          Mirrored at both ends, it has period {period}
          {period <= MOST_LISTED ? `: ${Array.from(extension, tick).join(', ')}` : ''}.
        </Step>
        <Step
          title="2. Take the DFT of one period"
          data={route}
          options={(width) => step('m', [0, period - 1], [shaded(bins), parts(spectrum, radiusFor(period, width))])}
        >
          The {length} shaded bins tell all: the rest are conjugates or zero.
        </Step>
        <Step
          title="3. Remove the phase"
          data={route}
          options={(width) => step('k', [0, length - 1], [parts(dephased, radiusFor(length, width))])}
        >
          {leftGap === 0
            ? 'The left mirror is at 0, so there is none: the bins are '
            : `Undo the mirror's shift of ${leftGap === 1 ? 1 : '½'}, and the bins are `}
          {sine ? 'imaginary' : 'real'}.{isDoubled && ' Halve them, as the period is doubled.'}
        </Step>
        <Step
          title={`4. Keep ${length} real numbers`}
          data={route}
          options={(width) =>
            step('k', [0, length - 1], [stems(numbered(coefficients), INK.main, { radius: radiusFor(length, width) })])
          }
        >
          {sine ? 'Minus the imaginary part' : 'The real part'} is the {route.ids[0]} of the signal
          {length <= MOST_LISTED / 2 ? `: ${figuresOf(coefficients).join(', ')}` : ''}.
        </Step>
      </div>
      <p className="callout formula">
        X[k] = Σ {hasSampleOnMirror ? 'w[n]' : '2'} x[n] {sine ? 'sin' : 'cos'}(2π {n} {k} / {logicalSize})
        {hasSampleOnMirror && <small>w is 1 on a mirror, and 2 elsewhere</small>}
      </p>
    </Card>
  )
}
