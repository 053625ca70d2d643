// A short transform runs best as straight-line code with no tables. Running its recipe on symbols in place of
// numbers produces that code, so no transform needs a second description for small sizes.

import { evaluate, trace } from '../recipe/formula'
import { flatten, sweepOf, type Recipe, type SourcedWeights, type Sweep } from '../recipe/stage'
import type { Value } from '../recipe/value'
import { elementsOf, signalLike, view, type Buffer, type View } from '../recipe/view'
import { sequence } from '../sequence'

/** Beyond these, straight-line code spills so many registers that loops are faster. */
const LONGEST_ALONE = 24
/** At 32 the loops are a quarter faster, but the odd lengths just below have no passes as good. */
const LONGEST_IN_LANES = 31
const MOST_OPERATIONS = 2500

/** What each buffer holds, as symbols. */
type Contents = (buffer: Buffer) => Value[]

function runOnSymbols({ count, width, reads, writes, weights, formula }: Sweep, contents: Contents): void {
  for (let i = 0; i < count; i++) {
    const factors = (weights as SourcedWeights | undefined)?.at(i, []) ?? []
    for (let column = 0; column < width; column++) {
      const visit = (views: readonly View[], touch: (cells: Value[], position: number) => void): void => {
        for (const each of views) {
          for (const element of elementsOf(each, i)) {
            for (const buffer of each.signal) touch(contents(buffer), element * width + column)
          }
        }
      }
      const read: Value[] = []
      visit(reads, (cells, position) => read.push(cells[position] ?? NaN))
      const results = evaluate(formula(), read, factors).reverse()
      visit(writes, (cells, position) => (cells[position] = results.pop()!))
    }
  }
}

/** The recipe as one sweep of one iteration, from all its inputs to all its outputs, if it is small enough. */
export function unroll({ input, output, stages }: Recipe, lines: number): Recipe | undefined {
  if (input[0].length > (lines > 1 ? LONGEST_IN_LANES : LONGEST_ALONE)) return undefined
  const sweeps = flatten(stages)
  const operations = sweeps.reduce((sum, { count, width, formula }) => sum + count * width * formula().operations, 0)
  if (operations > MOST_OPERATIONS || sweeps.some(({ weights }) => weights?.source)) return undefined

  const formula = trace(input.length * input[0].length, 0, (values) => {
    const memory = new Map<Buffer, Value[]>(
      input.map((buffer, part) => [buffer, values.filter((_, i) => i % input.length === part)]),
    )
    const contents: Contents = (buffer) => memory.get(buffer) ?? memory.set(buffer, []).get(buffer)!
    for (const sweep of sweeps) runOnSymbols(sweep, contents)
    return sequence(output[0].length, (k) => output.map((buffer) => contents(buffer)[k] ?? NaN)).flat()
  })
  const [from, to] = [input, output].map(signalLike)
  const line = sweepOf(() => formula, {
    name: `straight-line code of ${formula.operations} operations`,
    count: 1,
    reads: [view(from, 0, 0, { run: from[0].length })],
    writes: [view(to, 0, 0, { run: to[0].length })],
  })
  return { input: from, output: to, stages: [line] }
}
