// The log-odds of a bit are the sum of three weights, each picked by one view of the context, and every bit moves
// its weights by a step of gradient descent. Three small tables learn far sooner than one table of all combinations.
// Everything is an integer, so every machine computes the same probabilities.
import { PROBABILITY_BITS, type BitCoder } from './range-coder'

const ONE = 1 << PROBABILITY_BITS
const MAX_LOGIT = 2047

/** A weight learns at the rate FLOOR + SCALE / (count + DELAY): fast while it is new, and then it settles. */
const RATE_FLOOR = 8
const RATE_SCALE = 16000
const RATE_DELAY = 24
const MAX_COUNT = 1023

/** A bit predicted this well teaches nothing, which keeps the weights from growing without end. */
const SETTLED = 8

/** The probability of each logit t, from the odds (256/255)^t. */
function logisticCurve(): Int16Array {
  const curve = new Int16Array(2 * MAX_LOGIT + 1)
  for (let t = 0, against = 2 ** 30; t <= MAX_LOGIT; t++, against -= against >> 8) {
    curve[MAX_LOGIT + t] = Math.floor((ONE * 2 ** 30) / (2 ** 30 + against))
    curve[MAX_LOGIT - t] = ONE - curve[MAX_LOGIT + t]
  }
  return curve
}

function learningRates(): Int16Array {
  return Int16Array.from({ length: MAX_COUNT + 1 }, (_, n) => RATE_FLOOR + Math.floor(RATE_SCALE / (n + RATE_DELAY)))
}

const CURVE = /* @__PURE__ */ logisticCurve()
const RATES = /* @__PURE__ */ learningRates()

/** Three tables of weights that together predict one kind of bit. A weight of 2^16 multiplies the odds by about e. */
export class LogisticModel {
  /** For each context, the three tables' weights, each followed by how often it has learnt. */
  private readonly state: Int32Array

  /** Each table has `contexts` weights. `prior` gives the first values of the first table; the others start at 0. */
  constructor(contexts: number, prior?: (context: number) => number) {
    this.state = new Int32Array(6 * contexts)
    if (prior) for (let context = 0; context < contexts; context++) this.state[6 * context] = prior(context)
  }

  /** The probability of a 1, with one context for each table. */
  probability(first: number, second: number, third: number): number {
    const { state } = this
    const logit = (state[6 * first] + state[6 * second + 2] + state[6 * third + 4]) >> 8
    return CURVE[MAX_LOGIT + Math.max(-MAX_LOGIT, Math.min(MAX_LOGIT, logit))]
  }

  /** Codes a bit with one context for each table, and learns from it. */
  code(coder: BitCoder, bit: number, first: number, second: number, third: number): number {
    const { state } = this
    const probability = this.probability(first, second, third)
    bit = coder.code(bit, probability)
    const error = (bit << PROBABILITY_BITS) - probability
    if ((error > SETTLED || error < -SETTLED) && coder.isReal) {
      learn(state, 6 * first, error)
      learn(state, 6 * second + 2, error)
      learn(state, 6 * third + 4, error)
    }
    return bit
  }
}

function learn(state: Int32Array, at: number, error: number): void {
  const count = state[at + 1]
  state[at] += (error * RATES[count] + 256) >> 9
  if (count < MAX_COUNT) state[at + 1] = count + 1
}
