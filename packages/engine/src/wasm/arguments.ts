// A kernel's addresses, strides and sizes come in one of two ways. A shared kernel reads them from a record in memory,
// so one compiled function serves every plan. A specialised kernel has them as constants, which fold into the offsets
// of its loads and stores and save about a sixth of its instructions.

import type { PlacedLoop } from '../backend'
import type { Loop } from '../schedule/loop'
import { int, VECTOR_BYTES, type Code } from './instructions'
import type { KernelShape, PortShape } from './shape'
import type { FunctionWriter } from './writer'

/** An integer that is known now, or the code that gives it. */
export type Quantity = number | Code

/** `step` and `columnStride` are in numbers, and the rest in bytes. */
export interface PortArguments<Each = Quantity> {
  readonly start: Each
  readonly step: Each
  readonly pitch: Each
  readonly columnStride: Each
  readonly spacing: Each
  /** From a real part to its imaginary part. */
  readonly secondPart: Each
  readonly indices: Each
}

/** `count` and `width` are multiplied by the size of a number. The others are the addresses of tables. */
interface LoopArguments<Each> {
  readonly count: Each
  readonly width: Each
  readonly weights: Each
  readonly constants: Each
}

export interface KernelArguments<Each = Quantity> extends LoopArguments<Each> {
  /** Those that are read, and then those that are written. */
  readonly ports: readonly PortArguments<Each>[]
}

/** How the driver gets from a record to its kernel, by its slot in the table, and to the next record, or 0. */
export interface Links {
  readonly kernel: number
  readonly next: number
}

// A record is a block of 32-bit fields for the loop, a block for each port, and then the constants as vectors.
const LOOP_FIELDS = ['count', 'width', 'weights', 'constants', 'kernel', 'next'] as const
const PORT_FIELDS = ['start', 'step', 'pitch', 'columnStride', 'spacing', 'secondPart', 'indices'] as const
const FIELD_BYTES = 4
const BLOCK_BYTES = 32

export function toCode(quantity: Quantity): Code {
  return typeof quantity === 'number' ? int.of(quantity) : quantity
}

export function multiplied(a: Quantity, b: Quantity): Quantity {
  if (b === 1) return a
  return typeof a === 'number' && typeof b === 'number' ? a * b : int.multiply(toCode(a), toCode(b))
}

function blocksBytes({ reads, writes }: Loop): number {
  return BLOCK_BYTES * (1 + reads.length + writes.length)
}

export function recordBytes(loop: Loop): number {
  return blocksBytes(loop) + VECTOR_BYTES * loop.formula.constants.length
}

export function knownArguments(placed: PlacedLoop, numberBytes: number): KernelArguments<number> {
  const { loop, weights, indices, record } = placed
  const ports = [...loop.reads, ...loop.writes].map((port) => {
    const { signal, offset, step, pitch, columnStride, spacing } = port
    return {
      start: (signal[0].start + offset) * numberBytes,
      step,
      pitch: pitch * numberBytes,
      columnStride,
      spacing: spacing * numberBytes,
      secondPart: (signal.at(-1)!.start - signal[0].start) * numberBytes,
      indices: indices.get(port) ?? 0,
    }
  })
  const constants = record + blocksBytes(loop)
  return { count: loop.count * numberBytes, width: loop.width * numberBytes, weights, constants, ports }
}

export function writeRecord(memory: ArrayBuffer, placed: PlacedLoop, numberBytes: number, links: Links): void {
  const known = Object.assign(knownArguments(placed, numberBytes), links)
  const blocks = [
    LOOP_FIELDS.map((field) => known[field]),
    ...known.ports.map((port) => PORT_FIELDS.map((field) => port[field])),
  ]
  const fields = new Int32Array(memory, placed.record)
  blocks.forEach((block, i) => fields.set(block, (i * BLOCK_BYTES) / FIELD_BYTES))
  const lanes = VECTOR_BYTES / numberBytes
  const vectors = new (numberBytes === 8 ? Float64Array : Float32Array)(memory, known.constants)
  placed.loop.formula.constants.forEach((constant, i) => vectors.fill(constant, lanes * i, lanes * (i + 1)))
}

/** The code that reads a field of the loop's block, in a function whose context is a record. */
export function loopField(writer: FunctionWriter, field: (typeof LOOP_FIELDS)[number]): Code {
  return int.load(writer.context, FIELD_BYTES * LOOP_FIELDS.indexOf(field))
}

/** Emits the reading of those fields of a record that a kernel of this shape needs. */
export function readArguments(writer: FunctionWriter, { across, reads, writes }: KernelShape): KernelArguments {
  function readPort({ step, legs, parts, indexed, strided }: PortShape, i: number): PortArguments {
    const read = (field: keyof PortArguments): Code =>
      writer.int(int.load(writer.context, BLOCK_BYTES * (1 + i) + FIELD_BYTES * PORT_FIELDS.indexOf(field)))
    return {
      start: read('start'),
      step: across ? step : read('step'),
      pitch: read('pitch'),
      columnStride: strided ? read('columnStride') : 1,
      spacing: legs > 1 ? read('spacing') : 0,
      secondPart: parts > 1 ? read('secondPart') : 0,
      indices: indexed ? read('indices') : 0,
    }
  }
  const read = (field: keyof LoopArguments<Code>): Code => writer.int(loopField(writer, field))
  const ports = [...reads, ...writes].map(readPort)
  return { count: read('count'), width: read('width'), weights: read('weights'), constants: read('constants'), ports }
}
