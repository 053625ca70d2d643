import { inFreshProcess } from '../fresh-process'
import { caseOf, chosenLayouts, inBothPrecisions, sinusoidsOver, type Layout } from '../grid'
import type { WorkingMemoryRequest } from '../processes/working-memory'
import type { Settings, Suite } from '../suite'

const LAYOUTS: Layout[] = [
  { shape: [16384, 1024], axes: [1] },
  { shape: [1024, 16384], axes: [0] },
  { shape: [4096, 4096], block: 8 },
]

/** A chosen shape is in blocks of each size, or else a batch along its last axis or the one named. */
function layoutsOf(settings: Settings): Layout[] {
  const chosen = chosenLayouts(settings)?.flatMap(({ shape, axes }): Layout[] =>
    settings.sizes
      ? settings.sizes.map((block) => ({ shape, axes, block }))
      : [{ shape, axes: axes ?? [shape.length - 1] }],
  )
  return chosen ?? LAYOUTS
}

const measure = (request: WorkingMemoryRequest): Promise<number> => inFreshProcess('working-memory', request)

/** How far planning and running a large batch raise the resident memory of a process that holds the arrays already. */
export const suite: Suite = {
  unit: 'bytes',
  targets: [
    {
      work: 'Memory beyond the caller’s arrays, for rows, columns or blocks of 2²⁴ numbers',
      unit: ' MB',
      better: 'lower',
      worst: 16,
      figure: (values) => Math.max(values['with out'], values['in place']) / 1e6,
    },
  ],
  cases: (settings) =>
    inBothPrecisions(settings, sinusoidsOver(settings, layoutsOf(settings))).map((problem) =>
      caseOf(problem, async () => ({
        'with out': await measure({ problem, inPlace: false }),
        'in place': await measure({ problem, inPlace: true }),
      })),
    ),
}
