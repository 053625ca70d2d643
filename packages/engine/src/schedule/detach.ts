// A phase moves its ports over the planes with one shift and one pitch for each side. Most recipes can work on the
// planes directly under those terms. The rest get a copy in or a copy out, and work on a line of their own.

import { flatten, move, type Recipe, type Sweep } from '../recipe/stage'
import { view, type Signal, type View } from '../recipe/view'

export function touches(views: readonly View[], signal: Signal): boolean {
  return views.some((each) => each.signal.some((buffer) => signal.includes(buffer)))
}

/** Whether a view spans the signal and another, or has a width of its own that would have to merge with a tile's. */
function isAwkward(signal: Signal, sweeps: readonly Sweep[], inner: number): boolean {
  return sweeps.some(({ reads, writes, width }) =>
    [...reads, ...writes].some(
      (each) =>
        touches([each], signal) && (each.signal.some((buffer) => !signal.includes(buffer)) || (width > 1 && inner > 1)),
    ),
  )
}

/** The recipe in a form that can run on planes whose elements are `inner` apart, with an output apart from its input. */
export function detach(recipe: Recipe, inner: number, keepInput: boolean): Recipe {
  const { input, output } = recipe
  const sweeps = flatten(recipe.stages)
  const like = (signal: Signal): Signal => signal.map(({ length }) => ({ length }))
  const copy = (from: Signal, to: Signal): Sweep[] =>
    from === to ? [] : [move('copy', from[0].length, view(from), view(to))]

  const overwritesInput = sweeps.some(({ writes }) => touches(writes, input))
  const sharesBuffers = output.some((buffer) => input.includes(buffer))
  const source = isAwkward(input, sweeps, inner) || (keepInput && overwritesInput) ? like(input) : input
  const target = isAwkward(output, sweeps, inner) || sharesBuffers ? like(output) : output
  return { input: source, output: target, stages: [...copy(source, input), ...sweeps, ...copy(output, target)] }
}
