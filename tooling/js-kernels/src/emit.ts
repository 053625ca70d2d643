// Writes one loop as a function: for each iteration and each column of its width, read, compute and write. The
// operations are the formula's own, so the results have the same bits as WebAssembly's. `| 0` tells the compiler that
// an index cannot overflow. Strides are read from their objects where they are used: a minifier would name locals
// differently in each kernel, and the bundle would compress a quarter worse.

import { gridOf } from '../../../packages/engine/src/js/kernel'
import { isLeaf, type Formula } from '../../../packages/engine/src/recipe/formula'
import type { Loop, Port } from '../../../packages/engine/src/schedule/loop'
import { sequence } from '../../../packages/engine/src/sequence'

const SYMBOLS: Record<string, string> = { add: '+', subtract: '-', multiply: '*' }
const LETTERS: Record<string, string> = { input: 'x', weight: 'w' }

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}

/** A port's elements in the order of its values. `at` walks along the outer extent as they are named. */
function elementsOf(port: Port, name: string): string[] {
  const [outer, inner = { count: 1 }, third] = gridOf(port)
  if (third || port.index) throw new Error('No kernel takes an indexed port, or one with legs, runs and two parts.')
  const first = `${name}.start + Math.imul(i, ${name}.step) + column`
  if (!outer) return [`heap[${first} | 0]`]
  return sequence(outer.count, (k) => [
    `heap[at = ${k === 0 ? first : `at + ${name}.outer`} | 0]`,
    ...sequence(inner.count - 1, (j) => `heap[at${` + ${name}.inner`.repeat(j + 1)} | 0]`),
  ]).flat()
}

/** Statements that leave each output in its element. Only an operation that is needed twice gets a name. */
function arithmetic({ nodes, outputs }: Formula, targets: readonly string[]): string[] {
  const operands = nodes.flatMap((node) => (isLeaf(node) ? [] : node.op === 'negate' ? [node.a] : [node.a, node.b]))
  const uses = (node: number): number => [...operands, ...outputs].filter((used) => used === node).length
  const names = new Map<number, string>()
  const statements: string[] = []

  function expression(node: number, isOperand: boolean): string {
    const { op, a, b } = nodes[node]
    if (op === 'constant') return `loop.constants[${a}]`
    if (isLeaf(nodes[node])) return LETTERS[op] + a
    if (names.has(node)) return names.get(node)!
    const text =
      op === 'negate' ? `-${expression(a, true)}` : `${expression(a, true)} ${SYMBOLS[op]} ${expression(b, true)}`
    if (uses(node) === 1) return isOperand ? `(${text})` : text
    names.set(node, `t${names.size}`)
    statements.push(`const ${names.get(node)} = ${text}`)
    return names.get(node)!
  }

  const stores = outputs.map((node, i) => `${targets[i]} = ${expression(node, false)}`)
  return [...statements, ...stores]
}

/** The parameters, and then the statements, of a kernel for this loop and every other of the same structure. */
export function emitKernel({ reads, writes, weights, formula }: Loop): string[] {
  const [readNames, writeNames] = [reads.map((_, i) => `read${i}`), writes.map((_, i) => `write${i}`)]
  const sources = reads.flatMap((port, i) => elementsOf(port, readNames[i]))
  const targets = writes.flatMap((port, i) => elementsOf(port, writeNames[i]))
  const usedWeights = formula.nodes.filter(({ op }) => op === 'weight').map(({ a }) => a)
  const turn = [...sources.map((element, i) => `const x${i} = ${element}`), ...arithmetic(formula, targets)]
  const iteration = [
    ...(usedWeights.length > 0 ? [`at = loop.weights + i * ${weights!.count} | 0`] : []),
    ...usedWeights.sort((a, b) => a - b).map((i) => `const w${i} = heap[${i > 0 ? `at + ${i} | 0` : 'at'}]`),
    'for (let column = 0; column < loop.width; column++) {',
    ...indent(turn),
    '}',
  ]
  const needsAt = iteration.some((line) => line.includes('at = '))
  const body = [`for (let i = 0${needsAt ? ', at' : ''}; i < loop.count; i++) {`, ...indent(iteration), '}']
  return [`(${['heap', 'loop', ...readNames, ...writeNames].join(', ')})`, ...indent(body)]
}
