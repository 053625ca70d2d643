import { fixedTransforms } from '../fixed-transforms'
import { flotkit, plannedCall } from '../flotkit'
import { powersOfTwo } from '../grid'
import type { Problem } from '../problem'
import { race } from '../race'
import { speedWithin } from '../speed-up'
import type { Suite } from '../suite'

/** Haar, Hadamard and Hartley beside flotkit's own DCT-2. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    { work: 'Haar, 64 to 2²⁰', ...speedWithin('the DCT-2', 'dct-2', 'haar'), worst: 1 },
    { work: 'Hadamard, 64 to 2²⁰', ...speedWithin('the DCT-2', 'dct-2', 'hadamard'), worst: 1 },
    { work: 'Hartley, 64 to 2²⁰', ...speedWithin('the DCT-2', 'dct-2', 'hartley') },
  ],
  cases: ({ sizes = powersOfTwo(6, 20), pace }) =>
    sizes.map((size) => ({
      label: `N = ${size}`,
      measure() {
        const ids = Number.isInteger(Math.log2(size)) ? ['dct-2', 'haar', 'hadamard', 'hartley'] : ['dct-2', 'hartley']
        const contenders = ids.map((id) => {
          const problem: Problem = { transform: id, shape: [size] }
          return flotkit(problem, plannedCall(problem, { transform: fixedTransforms.get(id) }), id)
        })
        return race(contenders, pace)
      },
    })),
}
