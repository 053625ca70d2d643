// Loops of their own for the sweeps of a power-of-two FFT, several times as fast as the interpreter. They compute what
// the planner's formulas with the same tags do. `| 0` tells the compiler that an index cannot overflow.

import type { PlacedLoop, Run } from '../backend'
import type { Port } from '../schedule/loop'

/** e^(−j2πpk/8) for k = 1, 2, 3, at p = 0 and p = 1. */
const EIGHTHS = /* @__PURE__ */ Float64Array.of(
  1,
  0,
  1,
  0,
  1,
  0,
  Math.SQRT1_2,
  -Math.SQRT1_2,
  0,
  -1,
  -Math.SQRT1_2,
  -Math.SQRT1_2,
)

/** The distance from a real part to its imaginary part, which is in a second region or else interleaved. */
function imaginaryOf({ signal, pitch }: Port): number {
  return signal.length === 2 ? signal[1].start - signal[0].start : pitch
}

function startOf({ signal, offset, shift }: Port, sourceShift: number, targetShift: number): number {
  return signal[0].start + offset + (shift === 'source' ? sourceShift : shift === 'target' ? targetShift : 0)
}

function radix4(
  heap: Float64Array,
  from: Port,
  to: Port,
  start: number,
  outStart: number,
  count: number,
  width: number,
  twiddles: Float64Array,
): void {
  const step = from.step | 0
  const pitch = to.pitch | 0
  const leg = (count * step) | 0
  const im = imaginaryOf(from) | 0
  const outIm = imaginaryOf(to) | 0
  for (let p = 0; p < count; p++, start = (start + step) | 0, outStart = (outStart + 4 * pitch) | 0) {
    const cos1 = twiddles[6 * p]
    const sin1 = twiddles[6 * p + 1]
    const cos2 = twiddles[6 * p + 2]
    const sin2 = twiddles[6 * p + 3]
    const cos3 = twiddles[6 * p + 4]
    const sin3 = twiddles[6 * p + 5]
    for (let q = 0; q < width; q++) {
      let at = (start + q) | 0
      const aRe = heap[at]
      const aIm = heap[(at + im) | 0]
      const bRe = heap[(at = (at + leg) | 0)]
      const bIm = heap[(at + im) | 0]
      const cRe = heap[(at = (at + leg) | 0)]
      const cIm = heap[(at + im) | 0]
      const dRe = heap[(at = (at + leg) | 0)]
      const dIm = heap[(at + im) | 0]
      // The compiler computes each sum and difference in brackets once.
      heap[(at = (outStart + q) | 0)] = aRe + cRe + (bRe + dRe)
      heap[(at + outIm) | 0] = aIm + cIm + (bIm + dIm)
      let x = aRe - cRe + (bIm - dIm)
      let y = aIm - cIm - (bRe - dRe)
      heap[(at = (at + pitch) | 0)] = x * cos1 - y * sin1
      heap[(at + outIm) | 0] = x * sin1 + y * cos1
      x = aRe + cRe - (bRe + dRe)
      y = aIm + cIm - (bIm + dIm)
      heap[(at = (at + pitch) | 0)] = x * cos2 - y * sin2
      heap[(at + outIm) | 0] = x * sin2 + y * cos2
      x = aRe - cRe - (bIm - dIm)
      y = aIm - cIm + (bRe - dRe)
      heap[(at = (at + pitch) | 0)] = x * cos3 - y * sin3
      heap[(at + outIm) | 0] = x * sin3 + y * cos3
    }
  }
}

/** One part of a last radix-2 pass, in place. */
function radix2(heap: Float64Array, start: number, width: number, leg: number): void {
  for (let at = start | 0, end = (start + width) | 0; at < end; at++) {
    const low = heap[at]
    const high = heap[(at + leg) | 0]
    heap[at] = low + high
    heap[(at + leg) | 0] = low - high
  }
}

/** The loop's own routine, if it has one. */
export function fastLoop({ loop, weights }: PlacedLoop, heap: Float64Array): Run | undefined {
  const {
    count,
    width,
    reads: [from],
    writes: [to],
    formula: { tag },
  } = loop
  const table = heap.subarray(weights / 8)
  const eight = tag === 'complex 8'
  if (!eight && !tag?.startsWith('complex 4')) return undefined
  // A last pass of radix 8 is one of radix 4 and one of radix 2.
  return (sourceShift, targetShift) => {
    const start = startOf(to, sourceShift, targetShift)
    radix4(
      heap,
      from,
      to,
      startOf(from, sourceShift, targetShift),
      start,
      eight ? 2 : count,
      width,
      count > 1 ? table : EIGHTHS,
    )
    for (let k = 0; eight && k < 4; k++) {
      radix2(heap, start + k * to.pitch, width, 4 * to.pitch)
      radix2(heap, start + k * to.pitch + imaginaryOf(to), width, 4 * to.pitch)
    }
  }
}
