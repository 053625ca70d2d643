// The inverse transform sums the dual basis: the rows of the transposed inverse matrix. An orthogonal basis is its own
// dual, so only a transform that says `orthogonal: false` pays for the O(N³) inversion.

import { basisError, type UnitRows } from './basis'
import { checkOrthogonal } from './orthogonality'
import type { Transform } from './transform'

/** A round trip loses about as many digits as the condition number has. This leaves nine of a double's sixteen. */
const LARGEST_CONDITION = 1e7

/** From this condition number on, rounding alone may be what keeps the rows apart. */
const SINGULAR = 1e15

/** A study plans one length many times. */
const lastDual = new WeakMap<Transform, Float64Array>()

/** The dual of a transform's rows. Throws unless they are orthogonal, or invertible if the transform says they are not. */
export function dualRows(transform: Transform, rows: UnitRows, length: number): UnitRows {
  if (transform.orthogonal !== false) {
    checkOrthogonal(transform, rows, length)
    return rows
  }
  if (rows.im) throw basisError(transform, length, ['it is complex, and only a real basis may be not orthogonal'])
  let dual = lastDual.get(transform)
  if (dual?.length !== rows.re.length) {
    dual = transposedInverse(rows.re, length)
    const condition = largestRowSum(rows.re, length) * largestRowSum(dual, length)
    if (!(condition <= LARGEST_CONDITION)) throw basisError(transform, length, [describeCondition(condition)])
    lastDual.set(transform, dual)
  }
  return { re: dual, im: undefined }
}

function describeCondition(condition: number): string {
  if (!(condition < SINGULAR)) return 'it is singular (some row is a combination of the others), so it has no inverse'
  const [actual, limit] = [condition, LARGEST_CONDITION].map((value) => value.toExponential(0))
  return `it is badly conditioned (nearly singular), with a condition number of about ${actual}, past the limit of ${limit}`
}

/** Gauss-Jordan elimination of [Tᵀ | I] with partial pivoting. A singular matrix gives huge entries, or NaN. */
function transposedInverse(matrix: Float64Array, length: number): Float64Array {
  const rows = Array.from({ length }, (_, n) => {
    const row = new Float64Array(2 * length)
    for (let k = 0; k < length; k++) row[k] = matrix[k * length + n]
    row[length + n] = 1
    return row
  })
  for (let column = 0; column < length; column++) {
    let largest = column
    for (let n = column + 1; n < length; n++) {
      if (Math.abs(rows[n][column]) > Math.abs(rows[largest][column])) largest = n
    }
    const pivot = rows[largest].map((entry) => entry / rows[largest][column])
    rows[largest] = rows[column]
    rows[column] = pivot
    for (const row of rows) {
      const factor = row[column]
      if (row === pivot || factor === 0) continue
      for (let at = column; at < 2 * length; at++) row[at] -= factor * pivot[at]
    }
  }
  const inverse = new Float64Array(length * length)
  rows.forEach((row, n) => inverse.set(row.subarray(length), n * length))
  return inverse
}

function largestRowSum(matrix: Float64Array, length: number): number {
  const sums = new Float64Array(length)
  matrix.forEach((entry, at) => (sums[Math.floor(at / length)] += Math.abs(entry)))
  return sums.reduce((most, sum) => Math.max(most, sum))
}
