import type { BackendImplementation, Precision } from '../backend'
import type { Weights } from '../recipe/stage'
import { phasesOf, type Loop, type Schedule } from '../schedule/loop'
import { placeRegions } from '../schedule/regions'
import { schedule } from '../schedule/schedule'
import type { Demand } from './arena'
import { Tables } from './tables'

type Prelude = NonNullable<Weights['source']>

/** Where a schedule's regions and tables lie, before there is any memory for them. */
export interface Layout extends Demand {
  readonly main: Schedule
  /** The FFTs that make convolution kernels' spectra. They run once, in the main schedule's scratch. */
  readonly preludes: ReadonlyMap<Prelude, Schedule>
  readonly tables: Tables
  readonly numberBytes: number
}

function loopsOf(each: Schedule): Loop[] {
  return phasesOf(each).flatMap(({ loops }) => loops)
}

function preludesOf(main: Schedule): Map<Prelude, Schedule> {
  const sources = new Set(loopsOf(main).flatMap(({ weights }) => weights?.source ?? []))
  return new Map(
    Array.from(sources, (source) => {
      const recipe = { input: source.input, output: source.output, stages: source.stages }
      const axis = { recipe, outer: 1, inner: 1, unrolled: false }
      return [source, schedule({ axes: [axis], size: recipe.input[0].length, parts: recipe.input.length }, 'whole', 1)]
    }),
  )
}

/** `place` gives the main schedule's regions their starts, and returns where they end. */
export function layOut(
  main: Schedule,
  backend: BackendImplementation,
  precision: Precision,
  place: (main: Schedule) => number = placeRegions,
): Layout {
  const preludes = preludesOf(main)
  const numberBytes = backend.numberBytes(precision)
  const scratch = Math.max(place(main), ...Array.from(preludes.values(), (prelude) => placeRegions(prelude)))
  const tables = new Tables(backend, numberBytes)
  for (const loop of [main, ...preludes.values()].flatMap(loopsOf)) tables.add(loop)
  return { main, preludes, tables, numberBytes, scratchBytes: scratch * numberBytes, tableBytes: tables.bytes }
}
