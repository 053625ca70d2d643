// Runs any formula without generating code. Each operation is applied to a whole batch of iterations before the next,
// so the cost of deciding what to do is shared among them.

import type { PlacedLoop, Run } from '../backend'
import type { Port, Side } from '../schedule/loop'

const LONGEST_BATCH = 128
/** One row for each node of the formula that is running. */
let registers = new Float64Array(0)

/** One value of a port: where it is at iteration 0, and how it moves. */
interface Stream {
  readonly start: number
  readonly shift: Side | undefined
  readonly step: number
  readonly pitch: number
  readonly indices?: Int32Array
}

function streamsOf(ports: readonly Port[], { loop, indices }: PlacedLoop, memory: ArrayBufferLike): Stream[] {
  return ports.flatMap((port) => {
    const { signal, offset, step, legs, spacing, run, pitch, shift } = port
    const table = port.index && new Int32Array(memory, indices.get(port), loop.count)
    const streams: Stream[] = []
    for (let item = 0; item < legs * run; item++) {
      const position = offset + spacing * Math.floor(item / run) + pitch * (item % run)
      for (const { start } of signal) streams.push({ start: start + position, shift, step, pitch, indices: table })
    }
    return streams
  })
}

function copy(
  to: Float64Array,
  at: number,
  toStep: number,
  from: Float64Array,
  start: number,
  step: number,
  size: number,
): void {
  for (let i = 0; i < size; i++, at += toStep, start += step) to[at] = from[start]
}

function apply(op: string, file: Float64Array, at: number, a: number, b: number, size: number): void {
  if (op === 'add') for (let i = 0; i < size; i++) file[at + i] = file[a + i] + file[b + i]
  else if (op === 'subtract') for (let i = 0; i < size; i++) file[at + i] = file[a + i] - file[b + i]
  else if (op === 'multiply') for (let i = 0; i < size; i++) file[at + i] = file[a + i] * file[b + i]
  else for (let i = 0; i < size; i++) file[at + i] = -file[a + i]
}

export function interpret(placed: PlacedLoop, heap: Float64Array): Run {
  const { count, width, formula, weights } = placed.loop
  const { nodes, outputs, constants } = formula
  const reads = streamsOf(placed.loop.reads, placed, heap.buffer)
  const writes = streamsOf(placed.loop.writes, placed, heap.buffer)
  const weightCount = weights?.count ?? 0
  const table = placed.weights / 8
  // A batch runs along whichever of the two loops is longer.
  const across = count > width
  const batch = Math.min(LONGEST_BATCH, Math.max(count, width))
  if (registers.length < nodes.length * batch) registers = new Float64Array(nodes.length * batch)

  const shifts = { source: 0, target: 0 }

  function transfer(stream: Stream, i: number, column: number, row: number, size: number, store: boolean): void {
    const { step, pitch, indices } = stream
    const start = stream.start + (stream.shift ? shifts[stream.shift] : 0) + column
    if (indices && across) {
      if (store) for (let k = 0; k < size; k++) heap[start + indices[i + k] * pitch] = registers[row + k]
      else for (let k = 0; k < size; k++) registers[row + k] = heap[start + indices[i + k] * pitch]
      return
    }
    const first = start + (indices ? indices[i] * pitch : i * step)
    if (store) copy(heap, first, across ? step : 1, registers, row, 1, size)
    else copy(registers, row, 1, heap, first, across ? step : 1, size)
  }

  return (sourceShift, targetShift) => {
    shifts.source = sourceShift
    shifts.target = targetShift
    for (let i = 0; i < count; i += across ? batch : 1) {
      for (let column = 0; column < width; column += across ? 1 : batch) {
        const size = Math.min(batch, across ? count - i : width - column)
        for (let node = 0, row = 0; node < nodes.length; node++, row += batch) {
          const { op, a, b } = nodes[node]
          if (op === 'input') transfer(reads[a], i, column, row, size, false)
          else if (op === 'weight')
            copy(registers, row, 1, heap, table + i * weightCount + a, across ? weightCount : 0, size)
          else if (op === 'constant') for (let k = 0; k < size; k++) registers[row + k] = constants[a]
          else apply(op, registers, row, a * batch, b * batch, size)
        }
        for (let k = 0; k < outputs.length; k++) transfer(writes[k], i, column, outputs[k] * batch, size, true)
      }
    }
  }
}
