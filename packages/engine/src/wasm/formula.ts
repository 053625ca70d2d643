// A compiler keeps loads and stores in the order that it is given, and fits the arithmetic around them. So that order
// decides how many values are alive at once, and whether they fit in the registers. Here each load waits until it is
// needed, and the store that needs the least new work goes next.

import { lowest } from '../lowest'
import { isLeaf, type Formula, type Node } from '../recipe/formula'
import { vector, type Code } from './instructions'
import type { Access } from './port'
import type { KernelShape } from './shape'
import type { FunctionWriter } from './writer'

/** Choosing each store takes one pass over the nodes. Past this many steps in all, stores keep the formula's order. */
const MOST_ORDERING_STEPS = 1_000_000

/** How a formula's values enter and leave memory. */
export interface Traffic {
  readonly loads: readonly Access[]
  readonly stores: readonly Access[]
  /** The code that loads a weight or a constant. */
  tabulated(kind: 'weight' | 'constant', index: number): Code
}

/** For each node, the operations below it that are still to be done, counting one that is shared once for each use. */
function workLeft(nodes: readonly Node[], computed: readonly (Code | undefined)[]): number[] {
  const work: number[] = []
  nodes.forEach((node, i) => work.push(computed[i] ? 0 : isLeaf(node) ? 1 : 1 + work[node.a] + work[node.b]))
  return work
}

/** Choosing an order takes time, so only `hot` code does. */
export function emitFormula(
  writer: FunctionWriter,
  { numberBytes, inPlace }: KernelShape,
  { nodes, outputs }: Formula,
  { loads, stores, tabulated }: Traffic,
  hot: boolean,
): void {
  const inputs: Code[] = []
  const computed = new Array<Code | undefined>(nodes.length)
  const loadOf = new Map(loads.flatMap((access) => access.values.map((value) => [value, access])))
  const fetch = ({ values, load }: Access): void => load().forEach((code, i) => (inputs[values[i]] = code))

  function emit({ op, a, b }: Node): Code {
    if (op === 'weight' || op === 'constant') return writer.vector(tabulated(op, a))
    if (op === 'input') {
      if (!inputs[a]) fetch(loadOf.get(a)!)
      return inputs[a]
    }
    return writer.vector(vector.arithmetic(op, numberBytes, [computed[a]!, op === 'negate' ? [] : computed[b]!]))
  }

  /** Emits operands before their operations. It keeps a stack of its own, since a formula may be of any depth. */
  function compute(result: number): Code {
    const pending = computed[result] ? [] : [result]
    while (pending.length > 0) {
      const node = nodes[pending[pending.length - 1]]
      if (!isLeaf(node) && !computed[node.a]) pending.push(node.a)
      else if (!isLeaf(node) && !computed[node.b]) pending.push(node.b)
      else computed[pending.pop()!] = emit(node)
    }
    return computed[result]!
  }

  const emitStore = ({ values, store }: Access): void => store(values.map((value) => compute(outputs[value])))

  if (inPlace) loads.forEach(fetch)
  if (!hot || stores.length * nodes.length > MOST_ORDERING_STEPS) return stores.forEach(emitStore)
  for (let waiting = stores; waiting.length > 0;) {
    const work = workLeft(nodes, computed)
    const next = lowest(waiting, ({ values }) => values.reduce((sum, value) => sum + work[outputs[value]], 0))
    emitStore(next)
    waiting = waiting.filter((store) => store !== next)
  }
}
