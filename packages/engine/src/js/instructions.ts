// The interpreter's form of a formula. Its time goes on reading and writing rows, and hardly on arithmetic, so an
// instruction does as much as it can. Each operand carries a factor, which takes up a sign or a product with a constant,
// and two sums of the same two rows are one instruction: a butterfly, or a rotation. A factor of ±1 is exact, so the
// results have the very bits that the formula's own operations give.

import type { Formula } from '../recipe/formula'

/** A value that is a row times a factor. Instruction i writes row 2i, and row 2i + 1 if it has a second result. */
export interface Term {
  readonly row: number
  readonly factor: number
}

/**
 * - `input`, `weight`: fetches the one numbered `a`.
 * - `constant`: fills with p.
 * - `product`: pa × qb, for the rows a and b.
 * - `sum`: pa + qb.
 * - `sums`: pa + qb, and ra + sb.
 */
export interface Instruction {
  op: 'input' | 'weight' | 'constant' | 'product' | 'sum' | 'sums'
  readonly a: number
  readonly b: number
  readonly p: number
  readonly q: number
  r: number
  s: number
}

export function compile({ nodes, outputs, constants }: Formula): { instructions: Instruction[]; results: Term[] } {
  const instructions: Instruction[] = []
  const terms: Term[] = []
  /** Sums that have room for a second result, by their two rows. */
  const unpaired = new Map<string, number>()

  function emit(op: Instruction['op'], a: number, b = 0, p = 1, q = 1): Term {
    return { row: 2 * (instructions.push({ op, a, b, p, q, r: 0, s: 0 }) - 1), factor: 1 }
  }

  /** A constant gets a row only if it is needed as more than a factor. */
  const termOf = (node: number): Term => (terms[node] ??= emit('constant', 0, 0, constants[nodes[node].a]))
  const scaled = ({ row, factor }: Term, by: number): Term => ({ row, factor: factor * by })

  function sum(left: Term, right: Term): Term {
    if (left.row > right.row) return sum(right, left)
    const rows = `${left.row} ${right.row}`
    const first = unpaired.get(rows)
    if (first === undefined) {
      unpaired.set(rows, instructions.length)
      return emit('sum', left.row, right.row, left.factor, right.factor)
    }
    unpaired.delete(rows)
    Object.assign(instructions[first], { op: 'sums', r: left.factor, s: right.factor })
    return { row: 2 * first + 1, factor: 1 }
  }

  function product(a: number, b: number): Term {
    const [value, other] = nodes[a].op === 'constant' ? [b, a] : [a, b]
    const left = termOf(value)
    // Two constants in turn round twice, so they may not become one.
    if (nodes[other].op === 'constant' && Math.abs(left.factor) === 1) return scaled(left, constants[nodes[other].a])
    const right = termOf(other)
    return emit('product', left.row, right.row, left.factor, right.factor)
  }

  nodes.forEach(({ op, a, b }, node) => {
    if (op === 'input' || op === 'weight') terms[node] = emit(op, a)
    else if (op === 'negate') terms[node] = scaled(termOf(a), -1)
    else if (op === 'multiply') terms[node] = product(a, b)
    else if (op !== 'constant') terms[node] = sum(termOf(a), scaled(termOf(b), op === 'add' ? 1 : -1))
  })
  return { results: outputs.map(termOf), instructions }
}
