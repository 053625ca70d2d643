import { flotkit, oneShotCall, plannedCall } from '../flotkit'
import { grid } from '../grid'
import { labelOf } from '../problem'
import { race } from '../race'
import type { Suite } from '../suite'

/** What `dct(x, { out })` costs beyond a reused plan: reading its options and finding its plan. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    {
      work: 'Time of `dct` beyond a reused plan’s, N = 8 to 32',
      unit: ' ns',
      better: 'lower',
      worst: 100,
      figure: (values) => 1e9 * (values['one-shot'] - values.plan),
    },
  ],
  cases: (settings) =>
    grid(settings, ['dct-2'], [8, 9, 12, 13, 16, 20, 24, 27, 31, 32]).map((problem) => ({
      label: labelOf(problem),
      measure: () =>
        race(
          [flotkit(problem, oneShotCall(problem), 'one-shot'), flotkit(problem, plannedCall(problem), 'plan')],
          settings.pace,
        ),
    })),
}
