import { plan, type Boundary, type Complex } from '@flotkit/core'
import { boundaryGeometry, transformByExtension, type Derivation, type Geometry } from '@flotkit/extension'
import { middleRow, rowOf, type Context, type Part } from './context'
import { chooseStretch, type Stretch } from './stretch'

/** The way from a signal to its coefficients, for one pair of ends. */
export interface Route extends Derivation, Geometry, Boundary {
  /** The transforms that state these ends, built-in ones first. */
  readonly ids: string[]
}

/** A short stretch of the signal under every extension. */
export interface Derivations extends Stretch {
  readonly samples: Float64Array
  readonly routes: Route[]
  /** The stretch's own DFT. */
  readonly spectrum: Complex
}

/** Extends a stretch in each way that the registry knows. */
export function derive(input: Part & { start: number | null; length: number }, context: Context): Derivations {
  const signal = context.signal(input)
  const line = rowOf(signal, middleRow(signal.shape))
  if (line.length < 2) throw new RangeError('A signal needs two samples to have two ends.')
  const stretch = chooseStretch(line, input.length, input.start, distinctEnds)
  const samples = line.slice(stretch.start, stretch.start + stretch.length)

  const routes: Route[] = []
  for (const { id, extension, overlap } of context.registry.list()) {
    if (typeof extension !== 'object' || overlap) continue
    const ends = { left: extension.left, right: extension.right }
    const known = routes.find(({ left, right }) => left === ends.left && right === ends.right)
    if (known) known.ids.push(id)
    else
      routes.push({
        ids: [id],
        ...ends,
        ...boundaryGeometry(ends, samples.length),
        ...transformByExtension(samples, ends),
      })
  }
  const spectrum = plan(context.registry.get('dft'), { shape: [samples.length] }).forward(samples) as Complex
  return { ...stretch, samples, routes, spectrum }
}

/** The extensions differ most plainly if the ends are far from zero and from each other. */
function distinctEnds(samples: Float64Array): number {
  const [first, last] = [samples[0], samples[samples.length - 1]]
  return Math.min(Math.abs(first), Math.abs(last), Math.abs(last - first))
}
