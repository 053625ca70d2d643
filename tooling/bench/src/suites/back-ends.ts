import { flotkit, plannedCall } from '../flotkit'
import { caseOf, chosenLayouts, inBothPrecisions, sinusoidsOver } from '../grid'
import type { Problem } from '../problem'
import { race } from '../race'
import { speedWithin } from '../speed-up'
import type { Settings, Suite } from '../suite'

const PROBLEMS: Problem[] = [
  { transform: 'dct-2', shape: [1024] },
  { transform: 'dct-2', shape: [1000] },
  { transform: 'dct-4', shape: [960] },
  { transform: 'dct-2', shape: [512, 512], block: 8 },
]

/** With `--shapes`, a size is the side of a block. Without, it is a length. */
function problemsOf(settings: Settings): Problem[] {
  const { sizes, transforms } = settings
  const arrays = chosenLayouts(settings)?.flatMap((layout) => sizes?.map((block) => ({ ...layout, block })) ?? [layout])
  const layouts = arrays ?? sizes?.map((size) => ({ shape: [size] }))
  if (!layouts && !transforms) return PROBLEMS
  return sinusoidsOver(settings, layouts ?? PROBLEMS.map(({ shape, block }) => ({ shape, block })))
}

/** The same plan on both back ends. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    {
      work: 'The JavaScript back end: DCTs of about 1,000, and 8×8 blocks',
      ...speedWithin('WebAssembly', 'wasm', 'js'),
      mean: 1 / 9,
    },
  ],
  cases: (settings) =>
    inBothPrecisions(settings, problemsOf(settings)).map((problem) =>
      caseOf(problem, () =>
        race(
          (['js', 'wasm'] as const).map((backend) => flotkit(problem, plannedCall(problem, { backend }), backend)),
          settings.pace,
        ),
      ),
    ),
}
