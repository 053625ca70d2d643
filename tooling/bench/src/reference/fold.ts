// Checks a batch too large to solve twice. A transform is linear, so a weighted sum of the lines or blocks that come
// out is the transform of the same sum of those that went in. One wrong value anywhere spoils the sum.
import { axesOf, fillWithNoise, sizeOf, type Problem } from '../problem'

/** One line or block of a problem, as a problem of its own. */
export function pieceOf(problem: Problem): Problem {
  return { transform: problem.transform, shape: axesOf(problem).map(({ length }) => length) }
}

/** The sum of all the lines or blocks of an array, each with a weight of its own. */
export function fold(problem: Problem, values: ArrayLike<number>): Float64Array {
  const axes = axesOf(problem)
  const sum = new Float64Array(sizeOf(pieceOf(problem).shape))
  const weights = fillWithNoise(new Float64Array(axes.length + Math.max(...problem.shape)))
  const add = (axis: number, from: number, to: number, weight: number): void => {
    const { size, length, stride } = axes[axis]
    for (let i = 0; i < size; i++) {
      const place = to * length + (i % length)
      const share = weight * (2 + weights[axis + Math.floor(i / length)])
      if (axis === axes.length - 1) sum[place] += share * values[from + i]
      else add(axis + 1, from + i * stride, place, share)
    }
  }
  add(0, 0, 0, 1)
  return sum
}
