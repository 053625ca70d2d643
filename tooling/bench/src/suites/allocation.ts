import { bytesPerCall } from '../allocation-meter'
import { flotkit, plannedCall } from '../flotkit'
import { grid } from '../grid'
import { labelOf, type Problem } from '../problem'
import { race } from '../race'
import type { Suite } from '../suite'

const OTHER_PLANS: Problem[] = [
  { transform: 'dct-2', shape: [64, 64] },
  { transform: 'dct-2', shape: [64, 64], block: 8 },
  { transform: 'dct-2', shape: [128, 256], block: 8 },
  { transform: 'dct-2', shape: [100, 512], axes: [1] },
  { transform: 'dct-2', shape: [1024], precision: 'f32' },
]

/** What `plan.forward(x, out)` allocates. No array or view fits in the 16 bytes allowed. */
export const suite: Suite = {
  unit: 'bytes',
  targets: [
    {
      work: 'Allocation of a reused plan with `out`',
      unit: ' bytes a call',
      better: 'lower',
      worst: 16,
      figure: (values) => values.flotkit,
    },
  ],
  cases: (settings) =>
    [...grid(settings, ['dct-2', 'dst-1', 'dst-7', 'dft'], [8, 1000, 1009, 4096]), ...OTHER_PLANS].map((problem) => ({
      label: labelOf(problem),
      async measure() {
        const call = plannedCall(problem)
        // The race checks the result, and leaves the code optimised.
        await race([flotkit(problem, call)], settings.pace)
        return { flotkit: bytesPerCall(call.run) }
      },
    })),
}
