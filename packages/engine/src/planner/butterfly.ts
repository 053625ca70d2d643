// The DFT of a few symbolic values. Every radix, in both precisions, is generated from these two identities.

import { minus, plus, times, timesJ, type Pair } from '../recipe/complex'
import { dot } from '../recipe/value'
import { sequence } from '../sequence'
import { primeFactors } from './primes'
import { unitRoot } from './roots'

/** X[k] = Σ x[i] e^(−j2πik/n). */
export function butterfly(x: readonly Pair[]): Pair[] {
  const n = x.length
  if (n === 1) return [x[0]]
  if (n === 2) return [plus(x[0], x[1]), minus(x[0], x[1])]
  const factors = primeFactors(n)
  if (factors.length === 1) return oddPrime(x)
  const primePower = factors.filter((factor) => factor === factors[0]).reduce((power, factor) => power * factor)
  if (primePower < n) return twoDimensional(x, primePower, true)
  return twoDimensional(x, n % 8 === 0 ? 4 : factors[0], false)
}

/** Samples i and n − i meet equal cosines and opposite sines, and so do bins k and n − k. */
function oddPrime(x: readonly Pair[]): Pair[] {
  const n = x.length
  const half = (n - 1) / 2
  const sums = sequence(half, (i) => plus(x[i + 1], x[n - 1 - i]))
  const differences = sequence(half, (i) => minus(x[i + 1], x[n - 1 - i]))
  const roots = sequence(n, (i) => unitRoot(i, n))
  const X = [sums.reduce(plus, x[0])]
  for (let k = 1; k <= half; k++) {
    const combine = (terms: Pair[], part: 0 | 1): Pair => {
      const factors = sequence(half, (i) => roots[((i + 1) * k) % n][part])
      return [
        dot(
          terms.map(([re]) => re),
          factors,
        ),
        dot(
          terms.map(([, im]) => im),
          factors,
        ),
      ]
    }
    const even = plus(x[0], combine(sums, 0))
    const odd = timesJ(combine(differences, 1))
    X[k] = minus(even, odd)
    X[n - k] = plus(even, odd)
  }
  return X
}

/**
 * DFTs down the columns of a rows × columns table, then along its rows. In general twiddles lie between the two
 * (Cooley and Tukey); for coprime sides, a table filled by the Chinese remainder theorem needs none (Good and Thomas).
 */
function twoDimensional(x: readonly Pair[], rows: number, coprime: boolean): Pair[] {
  const n = x.length
  const columns = n / rows
  const down = sequence(columns, (column) =>
    butterfly(sequence(rows, (row) => x[(row * columns + column * (coprime ? rows : 1)) % n])),
  )
  const along = sequence(rows, (row) =>
    butterfly(down.map((bins, column) => (coprime ? bins[row] : times(bins[row], unitRoot(-row * column, n))))),
  )
  return sequence(n, (k) => along[k % rows][coprime ? k % columns : Math.floor(k / rows)])
}
