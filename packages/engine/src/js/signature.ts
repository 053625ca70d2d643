import type { Loop, Port } from '../schedule/loop'
import { gridOf } from './kernel'

/** All that a kernel's code depends on. The values of the constants are data, and do not count. */
export function structureOf({ reads, writes, weights, formula }: Loop): string {
  const shape = (port: Port): string => `${port.index ? 'indexed' : 'even'} ${gridOf(port).map(({ count }) => count)}`
  const operations = formula.nodes.map(({ op, a, b }) => `${op} ${a} ${b}`)
  return JSON.stringify([reads.map(shape), writes.map(shape), weights?.count, operations, formula.outputs])
}

function hash(text: string, multiplier: number): string {
  let state = 1
  for (let i = 0; i < text.length; i++) {
    state = Math.imul(state ^ text.charCodeAt(i), multiplier)
    state ^= state >>> 15
  }
  return (state >>> 0).toString(36)
}

/** The structure in 64 bits, which name a kernel. The structure itself would take more of a bundle than the kernel. */
export function signatureOf(loop: Loop): string {
  const structure = structureOf(loop)
  return `${hash(structure, 0x85ebca6b)}-${hash(structure, 0xc2b2ae35)}`
}
