import { damaged } from '../file/damaged'
import { MAX_INDEX } from '../limits'
import { level } from './level'
import { LogisticModel } from './logistic-model'
import { priceOf } from './price'
import { codeBits, type BitCoder } from './range-coder'

/** The expected size is kept below 2 to this power by sending low bits as they are. */
const EXPECTED_BITS = 10

/** The unary count stops here, and an Exp-Golomb code takes over. */
const UNARY_LIMIT = 16
const MAX_ESCAPE_BITS = 28

/** The first steps of the unary count have weights of their own; the rest share the last. */
const BINS = 3

/** How much more the activity in the block counts than that in its neighbours. */
const NEAR_WEIGHT = 8

/** The level of the expected size at which the odds start even, and their weight per level. */
const PRIOR_MID = 15
const PRIOR_SLOPE = 16384

/** The odds that a Laplacian value exceeds the next integer are about its mean, so their logarithm starts linear. */
function prior(context: number): number {
  const expected = Math.floor(context / (4 * BINS))
  return (expected - PRIOR_MID) * PRIOR_SLOPE
}

/** The bits of a high part after its first `BINS`. */
function priceOfRest(high: number, probability: number): number {
  const last = high < UNARY_LIMIT ? priceOf(0, probability) : 2 * (31 - Math.clz32(high - UNARY_LIMIT + 1)) + 1
  return (Math.min(high, UNARY_LIMIT) - BINS) * priceOf(1, probability) + last
}

/** Writes or reads the magnitude of an index: its high part in unary with learnt odds, and then its low bits. */
export class MagnitudeSyntax {
  private readonly model = new LogisticModel(160 * BINS, prior)
  private shift = 0
  private first = 0
  private second = 0
  private third = 0

  constructor(private readonly coder: BitCoder) {}

  /** Sets the contexts of the next magnitude. `near`, `far` and `under` are activities; `place` is the block's part. */
  expect(near: number, far: number, under: number, place: number): void {
    const expected = NEAR_WEIGHT * near + far
    const shift = (this.shift = Math.max(0, 32 - EXPECTED_BITS - Math.clz32(expected)))
    this.first = BINS * (4 * level(expected >> shift, 19) + 2 * Math.min(shift, 1))
    this.second = BINS * place
    this.third = BINS * (8 * level(under >> shift, 19) + (level(near >> shift, 15) >> 1))
  }

  /** `odd` is 1 for the quantiser with the odd levels. */
  code(magnitude: number, odd: number): number {
    const { coder, model, shift, second, third } = this
    const first = this.first + BINS * odd
    const wanted = magnitude >> shift
    let high = 0
    for (; high < UNARY_LIMIT; high++) {
      const bin = Math.min(high, BINS - 1)
      if (!model.code(coder, +(wanted > high), first + bin, second + bin, third + bin)) break
    }
    if (high === UNARY_LIMIT) high += this.codeEscape(wanted - UNARY_LIMIT)
    if (high > (2 * MAX_INDEX) >> shift) throw damaged('a coefficient is too large')
    return shift === 0 ? high : (high << shift) | codeBits(coder, magnitude, shift)
  }

  /** Puts in `bits` about what `code` would take, with a sign: for 0, for `magnitude`, and for one more. */
  price(magnitude: number, odd: number, bits: Float64Array): void {
    const { model, shift, second, third } = this
    const first = this.first + BINS * odd
    const low = magnitude >> shift
    const high = (magnitude + 1) >> shift
    let counted = shift + 1
    let probability = 0
    for (let bin = 0; bin <= high && bin < BINS; bin++) {
      probability = model.probability(first + bin, second + bin, third + bin)
      const total = counted + priceOf(0, probability)
      if (bin === 0) bits[0] = total - 1
      if (bin === low) bits[1] = magnitude === 0 ? total - 1 : total
      if (bin === high) bits[2] = total
      counted += priceOf(1, probability)
    }
    if (low >= BINS) bits[1] = counted + priceOfRest(low, probability)
    if (high >= BINS) bits[2] = counted + priceOfRest(high, probability)
  }

  private codeEscape(value: number): number {
    const wanted = 31 - Math.clz32(value + 1)
    let bits = 0
    while (codeBits(this.coder, +(wanted > bits), 1)) {
      if (++bits > MAX_ESCAPE_BITS) throw damaged('a coefficient is too large')
    }
    return (1 << bits) + codeBits(this.coder, value + 1, bits) - 1
  }
}
