import { flotkit, oneShotCall } from '../flotkit'
import { grid, powersOfTwo } from '../grid'
import { peerSolvers } from '../peers/installed'
import { npmDct } from '../peers/javascript'
import { labelOf } from '../problem'
import { race } from '../race'
import { speedUp } from '../speed-up'
import type { Suite } from '../suite'

/** One-shot DCT-2 against the `dct` package. That is O(N²), so only small sizes say anything. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [{ work: '`dct`, N = 8 to 64', ...speedUp('npm dct', ['dct']) }],
  cases: (settings) =>
    grid(settings, ['dct-2'], powersOfTwo(3, 6)).map((problem) => ({
      label: labelOf(problem),
      async measure() {
        const peers = await peerSolvers([npmDct], problem, settings.peers)
        return race([flotkit(problem, oneShotCall(problem)), ...peers], settings.pace)
      },
    })),
}
