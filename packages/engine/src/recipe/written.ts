import type { Sweep } from './stage'
import type { Buffer, Signal, View } from './view'

/** Which elements of each buffer have been written so far. */
export class Written {
  private readonly whole: Set<Buffer>
  /** For a buffer that is not known to be whole, 1 for each element that is written. */
  private readonly marks = new Map<Buffer, Uint8Array>()

  constructor(input: Signal) {
    this.whole = new Set(input)
  }

  add({ signal, offset, step, legs, spacing, run, index }: View, { count, width }: Sweep): void {
    // Iterations that adjoin are marked as one.
    const adjoin = !index && Math.abs(step) === run
    const [iterations, span] = adjoin ? [1, count * run * width] : [count, run * width]
    const first = offset + (adjoin ? Math.min(0, step * (count - 1)) : 0)
    for (const buffer of signal.filter((each) => !this.whole.has(each))) {
      const marks = this.marks.get(buffer) ?? new Uint8Array(buffer.length)
      this.marks.set(buffer, marks)
      for (let i = 0; i < iterations; i++) {
        for (let leg = 0; leg < legs; leg++) {
          const start = (first + (index ? index(i) : step * i) + spacing * leg) * width
          if (span === 1) marks[start] = 1
          else marks.fill(1, start, start + span)
        }
      }
    }
  }

  /** The first element from `start` up to `end` that has not been written, or −1. */
  firstMissing(buffer: Buffer, start = 0, end = buffer.length): number {
    if (this.whole.has(buffer)) return -1
    const marks = this.marks.get(buffer)
    for (let i = start; i < end; i++) if (!marks?.[i]) return i
    if (end - start === buffer.length) {
      this.whole.add(buffer)
      this.marks.delete(buffer)
    }
    return -1
  }
}
