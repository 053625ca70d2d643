// The DFT V of a real signal of even length 2n, from the complex FFT Z of its n pairs of samples. With
// S = Z[k] + Z*[n − k], D = Z[k] − Z*[n − k] and t = −j e^(−jπk/n),
//
//   2 V[k] = S + t D        2 V*[n − k] = S − t D
//
// The same two lines with t* in place of t lead back from V to Z.

import { conjugate, minus, pairs, plus, product, times, type Pair } from '../recipe/complex'
import { move, sweep, type Stage } from '../recipe/stage'
import { add, multiply, subtract } from '../recipe/value'
import { backwards, complexSignal, complexView, swapped, view, type Signal, type View } from '../recipe/view'
import { wideFft } from './fft'
import type { HalfSpectrum, WholeSpectrum } from './half-spectrum'
import { nearestEighthRoot, unitRoot } from './roots'

/** A factor f with linear phase has f(n − k) = ρ f*(k) for a constant ρ, so the weights f and ft serve both bins. */
function separate(n: number, packed: View, { bins, factor }: HalfSpectrum, inverse: boolean): Stage {
  const gain = inverse ? 1 : 0.5
  const [first, last] = [factor(0), factor(n)]
  const rho = nearestEighthRoot(product(first, last))
  const constant = first[0] === last[0] && first[1] === last[1]
  const fixed: Pair = product(first, [gain, 0])
  const bothEnds = (views: readonly View[]): View[] => views.concat(views.map((forwards) => backwards(forwards, n - 1)))

  function at(i: number): readonly number[] {
    const f = factor(i + 1)
    const ft = product(f, unitRoot((inverse ? 1 : -1) * (2 * i + 2 + n), 4 * n, gain))
    return constant ? ft : [ft[0], ft[1], gain * f[0], gain * f[1]]
  }

  return sweep({
    name: `${inverse ? 'merge' : 'separate'} the even and odd samples`,
    count: n >> 1,
    reads: bothEnds(inverse ? bins : [packed]),
    writes: bothEnds(inverse ? [packed] : bins),
    weights: { count: constant ? 2 : 4, at },
    body(values, weights) {
      const [ft, f = fixed] = pairs(weights)
      const [bin, mirror] = pairs(values)
      const reflected = conjugate(inverse ? times(mirror, rho) : mirror)
      const [even, odd] = [times(plus(bin, reflected), f), times(minus(bin, reflected), ft)]
      const [low, high] = [plus(even, odd), conjugate(minus(even, odd))]
      return [low, inverse ? high : times(high, rho)].flatMap((result) => result.slice(0, bins.length))
    },
  })
}

export function evenRealFft(length: number, input: Signal, spectrum: HalfSpectrum): Stage {
  const { zero, middle } = spectrum
  const n = length / 2
  const packed = complexSignal(n)
  const stages = [wideFft(n, 1, input, packed), separate(n, view(packed, 1), spectrum, false)]
  if (zero && middle) {
    stages.push(
      sweep({
        name: 'real bins',
        count: 1,
        reads: [view(packed)],
        writes: [zero.view, middle.view],
        body: ([re, im]) => [multiply(add(re, im), zero.factor), multiply(subtract(re, im), middle.factor)],
      }),
    )
  }
  return { name: `real FFT of ${length}`, stages }
}

export function evenInverseRealFft(length: number, spectrum: WholeSpectrum, output: Signal): Stage {
  const { zero, middle } = spectrum
  const n = length / 2
  const packed = complexSignal(n)
  const samples = output.length === 2 ? output : complexSignal(n)
  const stages = [
    sweep({
      name: 'real bins',
      count: 1,
      reads: [zero.view, middle.view],
      writes: [view(packed)],
      body: (values) => {
        const [low, high] = [multiply(values[0], zero.factor), multiply(values[1], middle.factor)]
        return [add(low, high), subtract(low, high)]
      },
    }),
    separate(n, view(packed, 1), spectrum, true),
    wideFft(n, 1, swapped(packed), swapped(samples)),
  ]
  if (samples !== output) stages.push(move('interleave', n, view(samples), complexView(output)))
  return { name: `inverse real FFT of ${length}`, stages }
}
