// A binary arithmetic coder. The range stays between 2^22 and 2^30, where engines keep integers unboxed.
// A coded bit cannot be guessed, by a processor either, so a mask (`zero`: all ones for a 0 bit) replaces the branch.
import { damaged } from '../file/damaged'

/** Probabilities are integers out of 2^14. */
export const PROBABILITY_BITS = 14

/** The probability of a bit that is not worth predicting. */
export const EVEN_ODDS = 1 << (PROBABILITY_BITS - 1)

const FIRST_RANGE = 2 ** 24
const LEAST_RANGE = 2 ** 22

/** Either direction of the coder, so that the syntax of the stream is written once. */
export interface BitCoder {
  /** False if it only counts what bits would cost, so that no model may learn from them. */
  readonly isReal: boolean
  /** Writes `bit`, or ignores it and reads one. Returns the stream's bit. `probability` is that of a 1. */
  code(bit: number, probability: number): number
}

/** Codes the low `count` bits of a value, highest first, each at even odds. */
export function codeBits(coder: BitCoder, value: number, count: number): number {
  let result = 0
  while (count-- > 0) result = (result << 1) | coder.code((value >> count) & 1, EVEN_ODDS)
  return result
}

/** Narrows an interval bit by bit, and writes its lower end. */
export class RangeEncoder implements BitCoder {
  readonly isReal = true
  private bytes = new Uint8Array(1 << 16)
  /** How many bytes have been written. */
  length = 0
  /** The last four bytes of the lower end, and a carry into those already written. */
  private low = 0
  private range = FIRST_RANGE

  code(bit: number, probability: number): number {
    const bound = (this.range >> PROBABILITY_BITS) * probability
    const zero = bit - 1
    this.low += bound & zero
    this.range = bound + ((this.range - 2 * bound) & zero)
    for (; this.range < LEAST_RANGE; this.range <<= 8) this.shiftByte()
    return bit
  }

  finish(): Uint8Array {
    for (let i = 0; i < 4; i++) this.shiftByte()
    // The first range has three bytes, so the first byte of four is always zero.
    return this.bytes.subarray(1, this.length)
  }

  private shiftByte(): void {
    if (this.low >= 2 ** 32) {
      let i = this.length - 1
      while (this.bytes[i] === 255) this.bytes[i--] = 0
      this.bytes[i]++
    }
    if (this.length === this.bytes.length) {
      const grown = new Uint8Array(2 * this.length)
      grown.set(this.bytes)
      this.bytes = grown
    }
    this.bytes[this.length++] = this.low >>> 24
    this.low = (this.low << 8) >>> 0
  }
}

/** Follows the encoder's interval. It reads exactly the bytes that the encoder wrote. */
export class RangeDecoder implements BitCoder {
  readonly isReal = true
  /** How many bytes have been read. */
  position = 0
  /** How far the stream lies above the lower end. */
  private offset = 0
  private range = FIRST_RANGE

  constructor(private readonly bytes: Uint8Array) {
    for (let i = 0; i < 3; i++) this.shiftByte()
  }

  code(_: number, probability: number): number {
    const bound = (this.range >> PROBABILITY_BITS) * probability
    const zero = (bound - 1 - this.offset) >> 31
    this.offset -= bound & zero
    this.range = bound + ((this.range - 2 * bound) & zero)
    for (; this.range < LEAST_RANGE; this.range <<= 8) this.shiftByte()
    return zero + 1
  }

  private shiftByte(): void {
    if (this.position === this.bytes.length) throw damaged('the coefficients end too early')
    this.offset = (this.offset << 8) | this.bytes[this.position++]
  }
}
