// A dense matrix product as ordinary sweeps: each adds the contribution of a few columns to every row.

import { trace, type Body, type Formula } from '../recipe/formula'
import { sweepOf, type Stage } from '../recipe/stage'
import { add, dot } from '../recipe/value'
import { signalLike, valueCount, view, type Signal } from '../recipe/view'
import { sequence } from '../sequence'

/** With four sums, this many inputs stay in registers. */
const VALUES_PER_SWEEP = 8
/** For the cost model: loading, multiplying and adding one entry; and loading and storing the sums. */
const CYCLES_PER_WEIGHT = 0.7
const CYCLES_FOR_SUMS = 6

/**
 * Stages for output[row] = Σ entry(row, column) × input[column], into another signal. In a complex signal, the real and imaginary part of
 * element i count as rows or columns 2i and 2i + 1.
 * @example matrixProduct(input, output, (row, column) => (row === column ? 1 : 0))
 */
export function matrixProduct(input: Signal, output: Signal, entry: (row: number, column: number) => number): Stage {
  const [rows, columns] = [output[0].length, input[0].length]
  const legs = [4, 2, 1].find((legs) => rows % legs === 0 && legs * output.length <= 4)!
  const count = rows / legs
  const sums = legs * output.length
  const chunk = VALUES_PER_SWEEP / input.length
  const formulas = new Map<number, Formula>()
  const allRows = (signal: Signal): ReturnType<typeof view> => view(signal, 0, 1, { legs, spacing: count })
  let partial: Signal | undefined

  const stages = sequence(Math.ceil(columns / chunk), (index) => {
    const start = index * chunk
    const run = Math.min(chunk, columns - start)
    const terms = run * input.length
    const reads = [view(input, start, 0, { run }), ...(partial ? [allRows(partial)] : [])]
    partial = start + run === columns ? output : signalLike(output)

    function formula(): Formula {
      const shape = index > 0 ? terms : 0
      const body: Body = (values, weights) =>
        sequence(sums, (sum) => add(values[terms + sum] ?? 0, dot(values.slice(0, terms), weights.slice(sum * terms))))
      if (!formulas.has(shape)) formulas.set(shape, trace(valueCount(reads), sums * terms, body))
      return formulas.get(shape)!
    }

    function at(i: number): number[] {
      const weights: number[] = []
      for (let sum = 0; sum < sums; sum++) {
        const row = (i + count * Math.floor(sum / output.length)) * output.length + (sum % output.length)
        for (let term = 0; term < terms; term++) weights.push(entry(row, start * input.length + term))
      }
      return weights
    }

    const weights = { count: sums * terms, at }
    return sweepOf(
      formula,
      {
        name: 'multiply and add',
        count,
        reads,
        writes: [allRows(partial)],
        weights,
      },
      CYCLES_PER_WEIGHT * weights.count + CYCLES_FOR_SUMS,
    )
  })
  return { name: `${rows} × ${columns} matrix product`, stages }
}
