import { PROBABILITY_BITS, type BitCoder } from './range-coder'

const ONE = 1 << PROBABILITY_BITS

/** Probabilities this close share a price. */
const COARSENESS = 2

function listPrices(): Float32Array {
  return Float32Array.from({ length: ONE >> COARSENESS }, (_, i) => Math.log2((ONE >> COARSENESS) / (i + 0.5)))
}

const PRICES = /* @__PURE__ */ listPrices()

/** How many bits of the stream a bit takes, where `probability` is that of a 1. */
export function priceOf(bit: number, probability: number): number {
  return PRICES[(bit ? probability : ONE - probability) >> COARSENESS]
}

/** Adds up what bits would cost, so that the encoder can price a choice by the syntax that would write it. */
export class BitCounter implements BitCoder {
  readonly isReal = false
  private bits = 0

  code(bit: number, probability: number): number {
    this.bits += priceOf(bit, probability)
    return bit
  }

  /** The cost of the bits since the last call. */
  take(): number {
    const { bits } = this
    this.bits = 0
    return bits
  }
}
