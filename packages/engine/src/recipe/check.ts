// Plans share one memory, so a recipe that strayed outside its buffers would damage other plans, and one that read
// or returned an element before writing it would show their data.

import { rangeError } from '../errors'
import type { Formula } from './formula'
import { flatten, type Recipe, type Sweep } from './stage'
import { elementsOf, valueCount, type View } from './view'
import { Written } from './written'

function refuse(sweep: Sweep, fault: string): never {
  throw rangeError('ERR_STAGES', `The stage ${JSON.stringify(sweep.name)} ${fault}.`)
}

function checkView(sweep: Sweep, { signal, offset, step, legs, spacing, run, index }: View): void {
  let lowest = Math.min(0, step * (sweep.count - 1))
  let highest = Math.max(0, step * (sweep.count - 1))
  for (let i = 0; index && i < sweep.count; i++) {
    const position = index(i)
    if (!Number.isInteger(position)) refuse(sweep, `has the index ${position}, which is not an integer`)
    lowest = i === 0 ? position : Math.min(lowest, position)
    highest = i === 0 ? position : Math.max(highest, position)
  }
  const sizes = [sweep.count, sweep.width, legs, run]
  if (![offset, step, spacing, ...sizes].every(Number.isInteger) || sizes.some((size) => size < 1)) {
    refuse(sweep, 'needs integers for offsets and steps, and positive ones for count, width, legs and run')
  }
  const first = (offset + lowest + Math.min(0, spacing * (legs - 1))) * sweep.width
  const last = (offset + highest + Math.max(0, spacing * (legs - 1)) + run) * sweep.width - 1
  for (const { length } of signal) {
    if (first < 0 || last >= length) refuse(sweep, `touches elements ${first} to ${last} of a signal of ${length}`)
  }
}

/** The values that some output of a formula depends on. */
function usedValues({ nodes }: Formula): Set<number> {
  return new Set(nodes.filter(({ op }) => op === 'input').map(({ a }) => a))
}

function checkReads(sweep: Sweep, written: Written): void {
  let firstValue = 0
  for (const view of sweep.reads) {
    const { signal } = view
    if (!signal.every((buffer) => written.firstMissing(buffer) < 0)) {
      const used = usedValues(sweep.formula())
      for (let i = 0; i < sweep.count; i++) {
        elementsOf(view, i).forEach((element, item) =>
          signal.forEach((buffer, part) => {
            if (!used.has(firstValue + item * signal.length + part)) return
            const missing = written.firstMissing(buffer, element * sweep.width, (element + 1) * sweep.width)
            if (missing >= 0) refuse(sweep, `reads element ${missing} of a signal, which no earlier stage writes`)
          }),
        )
      }
    }
    firstValue += valueCount([view])
  }
}

/** @internal Throws unless every sweep stays inside its signals, and all that is read or returned has been written. */
export function checkRecipe({ input, output, stages }: Recipe): void {
  const written = new Written(input)
  for (const sweep of flatten(stages)) {
    for (const view of [...sweep.reads, ...sweep.writes]) checkView(sweep, view)
    const [given, wanted] = [sweep.formula().outputs.length, valueCount(sweep.writes)]
    if (given !== wanted) refuse(sweep, `gives ${given} values for views that take ${wanted}`)
    checkReads(sweep, written)
    for (const view of sweep.writes) written.add(view, sweep)
  }
  for (const buffer of output) {
    const missing = written.firstMissing(buffer)
    if (missing >= 0) throw rangeError('ERR_STAGES', `No stage writes the output at element ${missing}.`)
  }
}
