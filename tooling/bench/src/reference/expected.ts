import { deinterleave, interleave } from '../interleave'
import { axesOf, inputOf, labelOf, type Problem } from '../problem'
import { sinusoidsOf, sinusoidSums } from './sinusoids'
import { haarSums, hadamardSums } from './square-waves'
import { textbookDft } from './textbook-dft'

/** The transform of one line, by code that no contender shares. */
export function referenceLine(transform: string, x: Float64Array): Float64Array {
  const sinusoids = sinusoidsOf(transform, x.length)
  if (sinusoids) return sinusoidSums(sinusoids, x)
  if (transform === 'haar') return haarSums(x)
  if (transform === 'hadamard') return hadamardSums(x)
  const data = transform === 'dft' ? deinterleave(x) : { re: x.slice(), im: new Float64Array(x.length) }
  textbookDft(data)
  if (transform === 'dft') return interleave(data)
  if (transform === 'rfft') return interleave(data).slice(0, 2 * (Math.floor(x.length / 2) + 1))
  if (transform === 'hartley') return data.re.map((real, k) => real - data.im[k])
  throw new RangeError(`there is no reference for ${transform}`)
}

// Up to this length a product with the matrix is quicker than the textbook DFT, and a frame has a million such lines.
const LONGEST_BY_MATRIX = 128

function lineTransform(transform: string, length: number): (line: Float64Array) => Float64Array {
  if (length > LONGEST_BY_MATRIX) return (line) => referenceLine(transform, line)
  const columns = Array.from({ length }, (_, n) => referenceLine(transform, new Float64Array(length).fill(1, n, n + 1)))
  const sums = new Float64Array(length)
  return (line) => {
    for (let k = 0; k < length; k++) sums[k] = 0
    for (let n = 0; n < length; n++) {
      const column = columns[n]
      const sample = line[n]
      for (let k = 0; k < length; k++) sums[k] += sample * column[k]
    }
    return sums
  }
}

/** A real transform of an array, one axis after another. */
export function referenceArray(problem: Problem, x: Float64Array): Float64Array {
  const result = x.slice()
  for (const { length, stride } of axesOf(problem).filter((axis) => axis.length > 1)) {
    const transformLine = lineTransform(problem.transform, length)
    const line = new Float64Array(length)
    for (let band = 0; band < result.length; band += length * stride) {
      for (let start = band; start < band + stride; start++) {
        for (let i = 0; i < length; i++) line[i] = result[start + i * stride]
        const sums = transformLine(line)
        for (let i = 0; i < length; i++) result[start + i * stride] = sums[i]
      }
    }
  }
  return result
}

// A case has at most two problems, and each is checked several times.
let recent: { label: string; values: Float64Array }[] = []

/** Every value of a problem's right answer, to about 1e-15. f32 shares f64's, which is off by the input's rounding. */
export function expectedOf(given: Problem): Float64Array {
  const problem: Problem = { ...given, precision: 'f64' }
  const label = labelOf(problem)
  const known = recent.find((entry) => entry.label === label)
  if (known) return known.values
  const x = inputOf(problem)
  const isOneLine = problem.shape.length === 1 && !problem.block
  const values = isOneLine ? referenceLine(problem.transform, x) : referenceArray(problem, x)
  recent = [{ label, values }, ...recent.slice(0, 1)]
  return values
}
