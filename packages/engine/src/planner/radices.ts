import { lowest } from '../lowest'
import { loopCost } from './cost'
import { isPrime, primeFactors } from './primes'

/** Past this prime a butterfly's O(p²) arithmetic loses to Rader's algorithm. */
const LARGEST_RADIX = 13

/**
 * Measured cycles for one vector of butterflies: in a first pass, which transposes; in a middle pass; and in a last
 * pass, which has no twiddles. They grow faster than the arithmetic once the sixteen vector registers overflow.
 */
const CYCLES: Record<number, Record<'first' | 'middle' | 'last', number>> = {
  2: { first: 5, middle: 4, last: 3 },
  3: { first: 11, middle: 9, last: 6 },
  4: { first: 15, middle: 11, last: 8 },
  5: { first: 29, middle: 24, last: 17 },
  6: { first: 33, middle: 26, last: 18 },
  7: { first: 61, middle: 47, last: 43 },
  8: { first: 56, middle: 38, last: 27 },
  9: { first: 82, middle: 64, last: 53 },
  11: { first: 160, middle: 126, last: 120 },
  13: { first: 240, middle: 186, last: 180 },
}
/** A prime's butterfly works on every pair of legs, and another's on each leg a few times. */
const CYCLES_PER_PAIR = 1.4
const CYCLES_PER_LEG = 12
/** A padded length is weighed only if it is at most this many times the shortest. */
const MOST_PADDING = 1.15
const RADICES = /* @__PURE__ */ Object.keys(CYCLES).map(Number)

export function passCycles(radix: number, count: number, width: number): number {
  const place = count === 1 ? 'last' : width === 1 ? 'first' : 'middle'
  // The radices that are not listed serve only as the first pass of a real FFT.
  return CYCLES[radix]?.[place] ?? (isPrime(radix) ? CYCLES_PER_PAIR * radix : CYCLES_PER_LEG) * radix
}

/** The largest divisor of n that passes can take. */
export function smoothPart(n: number): number {
  return primeFactors(n).reduce((part, prime) => (prime <= LARGEST_RADIX ? part * prime : part), 1)
}

/** A first radix, and the best way on from there. */
interface Choice {
  readonly radix: number
  readonly rest?: Choice
  readonly cost: number
}

function chooseFirst(length: number, width: number, radices: readonly number[], known: Map<number, Choice>): Choice {
  let best = known.get(length)
  if (best) return best
  for (let i = 0; i < radices.length && radices[i] <= length; i++) {
    const radix = radices[i]
    if (length % radix > 0) continue
    const count = length / radix
    const rest = chooseFirst(count, width * radix, radices, known)
    // After a first radix of 2 or 3 the next pass would be too narrow for four lanes of f32.
    const penalty = width === 1 && radix < 4 ? length : 0
    const cost = rest.cost + loopCost(count, width, passCycles(radix, count, width)) + penalty
    if (!best || cost < best.cost) best = { radix, rest, cost }
  }
  known.set(length, (best ??= { radix: 1, cost: 0 }))
  return best
}

function choose(length: number, width: number): Choice {
  return chooseFirst(
    length,
    width,
    RADICES.filter((radix) => length % radix === 0),
    new Map(),
  )
}

/** The cheapest passes, in order, for the smooth part of `length`. */
export function chooseRadices(length: number, width: number): number[] {
  const radices = []
  for (let choice = choose(length, width); choice.rest; choice = choice.rest) radices.push(choice.radix)
  return radices
}

/** The length of at least `minimum` whose FFT is cheapest. */
export function paddedLength(minimum: number, width: number): number {
  const candidates = [1, 3, 5, 9, 15, 25, 27, 45].map((odd) => {
    let length = 4 * odd
    while (length < minimum) length *= 2
    return length
  })
  const shortest = Math.min(...candidates)
  return lowest(
    candidates.filter((length) => length <= MOST_PADDING * shortest),
    // The sweeps around the FFTs grow with the length too.
    (length) => choose(length, width).cost + 2 * length * width,
  )
}
