import { show } from '../arguments'
import type { Complex, Numbers } from '../data'
import { isComplexData } from '../input'
import { NOT_ORTHOGONAL_ADVICE } from '../orthogonality'
import type { Transform } from '../transform'
import { amount, type Finding } from './finding'
import { energy, inner } from './vectors'

/** The basis sequence φ_k, scaled to unit energy. */
export interface Row extends Complex {
  readonly k: number
}

/** Every row up to length 1,024. Beyond that all pairs would take minutes, so rows are spread from first to last. */
const MAX_ENTRIES = 2 ** 20
const MIN_ROWS = 4

/** Reads the rows itself, so that the checks do not rest on the code that plans use. Throws if one is unusable. */
export function readRows(transform: Transform, length: number, most = Math.floor(MAX_ENTRIES / length)): Row[] {
  const count = Math.min(length, Math.max(MIN_ROWS, most))
  return Array.from({ length: count }, (_, index) => {
    const k = index && Math.round((index * (length - 1)) / (count - 1))
    const given = transform.basis(k, length)
    const isComplex = isComplexData(given)
    const re = readPart(isComplex ? given.re : given, `row ${k}`, length)
    const im = isComplex ? readPart(given.im, `the imaginary part of row ${k}`, length) : new Float64Array(length)

    // Dividing by the largest entry first keeps the squares of any scale in range.
    let largest = 0
    for (let n = 0; n < length; n++) largest = Math.max(largest, Math.abs(re[n]), Math.abs(im[n]))
    if (largest === 0) throw new RangeError(`row ${k} is all zeros`)
    const row = { k, re, im }
    divide(row, largest)
    divide(row, Math.sqrt(energy(row)))
    return row
  })
}

export function checkOrthogonality(rows: readonly Row[]): Finding {
  let error = 0
  let pair = ''
  rows.forEach((row, index) => {
    for (let other = 0; other < index; other++) {
      const overlap = Math.hypot(...inner(rows[other], row))
      if (overlap > error) [error, pair] = [overlap, `${rows[other].k} and ${row.k}`]
    }
  })
  const fault = `rows ${pair}, scaled to unit energy, have an inner product of size ${amount(error)}`
  const isReal = rows.every(({ im }) => im.every((value) => value === 0))
  return { error, detail: isReal ? `${fault}. ${NOT_ORTHOGONAL_ADVICE}` : fault }
}

function readPart(values: Numbers, name: string, length: number): Float64Array {
  if (values?.length !== length) {
    throw new RangeError(`${name} is ${show(values)}; it must hold ${length} numbers`)
  }
  for (let n = 0; n < length; n++) {
    if (!Number.isFinite(values[n])) throw new RangeError(`${name} has ${show(values[n])} at sample ${n}`)
  }
  return Float64Array.from(values)
}

function divide({ re, im }: Complex, divisor: number): void {
  for (let n = 0; n < re.length; n++) {
    re[n] /= divisor
    im[n] /= divisor
  }
}
