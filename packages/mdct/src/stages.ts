// The cosine of a frame is odd about the middle of its first hop and even about the middle of its second. So the 2M
// windowed samples fold into M numbers u, and the frame is the DCT-4 of those. With h = M/2, the window's rise r, and for
// each i < h the weights c = r[h + i] and s = r[h − 1 − i]:
//
//     u[i]         = −c later[h − 1 − i]   − s later[h + i]
//     u[M − 1 − i] =  s earlier[h − 1 − i] − c earlier[h + i]
//
// Each hop is the later one of a frame and the earlier one of the next. Between them, those two take a rotation of each
// pair of its samples, which the inverse turns back. One FFT of 2M, the textbook way, would transform four times as many numbers.

import { add, multiply, negate, realSignal, subtract, sweep, view } from '@flotkit/engine'
import type { Recipe, Signal, Stage, View, Weights } from '@flotkit/engine'
import { boundaryTransform } from '@flotkit/extension'

/** The orthonormal DCT-4, which is its own inverse. */
export function dct4(size: number): Recipe {
  // Its stages compute the customary sum, 2 Σ x cos.
  const request = { length: size, inverse: false, scale: Math.sqrt(0.5 / size) }
  return boundaryTransform({ left: 'HS', right: 'HA' }).stages!(request)
}

/** From two hops, the earlier and the later, to their frame. */
export function frameOfHops(rise: Float64Array): Recipe {
  const [earlier, later] = [realSignal(rise.length), realSignal(rise.length)]
  const { input: folded, output, stages } = dct4(rise.length)
  const fold = sweep({
    name: 'window and fold',
    count: rise.length / 2,
    reads: [...fromTheMiddle(earlier), ...fromTheMiddle(later)],
    writes: [view(folded), fromTheEnd(folded)],
    weights: rotations(rise),
    body: ([earlierLeft, earlierRight, laterLeft, laterRight], [c, s]) => [
      negate(add(multiply(c, laterLeft), multiply(s, laterRight))),
      subtract(multiply(s, earlierLeft), multiply(c, earlierRight)),
    ],
  })
  return { input: [...earlier, ...later], output, stages: [fold, ...stages] }
}

/** From the folded numbers of two frames, the earlier and the later, to the hop that they share. */
export function hopOfFolds(rise: Float64Array): Recipe {
  const [earlier, later, hop] = [0, 1, 2].map(() => realSignal(rise.length))
  return { input: [...earlier, ...later], output: hop, stages: [unfold(rise, earlier, later, hop)] }
}

/** `dct4` and `hopOfFolds` in one: from a frame and the last one's folded numbers, to a hop and this one's. */
export function hopOfFrame(rise: Float64Array): Recipe {
  const [earlier, hop] = [realSignal(rise.length), realSignal(rise.length)]
  const { input: frame, output: later, stages } = dct4(rise.length)
  return {
    input: [...frame, ...earlier],
    output: [...hop, ...later],
    stages: [...stages, unfold(rise, earlier, later, hop)],
  }
}

function unfold(rise: Float64Array, earlier: Signal, later: Signal, hop: Signal): Stage {
  return sweep({
    name: 'unfold, window and add',
    count: rise.length / 2,
    reads: [view(earlier), fromTheEnd(later)],
    writes: fromTheMiddle(hop),
    weights: rotations(rise),
    body: ([closing, opening], [c, s]) => [
      subtract(multiply(s, opening), multiply(c, closing)),
      negate(add(multiply(s, closing), multiply(c, opening))),
    ],
  })
}

function rotations(rise: Float64Array): Weights {
  const half = rise.length / 2
  return { count: 2, at: (i) => [rise[half + i], rise[half - 1 - i]] }
}

/** Leftwards, and rightwards. */
function fromTheMiddle(signal: Signal): View[] {
  const half = signal[0].length / 2
  return [view(signal, half - 1, -1), view(signal, half)]
}

function fromTheEnd(signal: Signal): View {
  return view(signal, signal[0].length - 1, -1)
}
