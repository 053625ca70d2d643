// One kernel runs one loop. An extent that is no multiple of the lanes ends with a vector that steps back and
// overlaps the one before: computing a few results twice is cheaper than a second, scalar copy of the formula.

import type { Formula } from '../recipe/formula'
import { sequence } from '../sequence'
import { advance, ZERO } from './address'
import { toCode, type KernelArguments, type Quantity } from './arguments'
import { emitFormula } from './formula'
import { int, vector, VECTOR_BYTES, type Address, type Code } from './instructions'
import { PortEmitter } from './port'
import type { KernelShape, PortShape } from './shape'
import type { FunctionWriter } from './writer'

/** Emits `body` for each position from 0 up to `end`. A ragged last step overlaps unless steps are `exact`. */
function emitLoop(
  writer: FunctionWriter,
  end: Quantity,
  step: number,
  exact: boolean,
  body: (position: Quantity) => void,
): void {
  if (end === step || end === 2 * step) return void sequence(end / step, (i) => body(i * step))
  const ragged = typeof end === 'number' ? end % step > 0 : !exact
  const counter = writer.int(int.of(0))
  writer.doWhile(() => {
    body(ragged ? writer.int(int.min(counter, int.subtract(toCode(end), int.of(step)))) : counter)
    writer.assign(counter, int.add(counter, int.of(step)))
    return int.less(counter, toCode(end))
  })
}

/** The emitters for one side of a loop, whose ports number the formula's values in turn. */
function emittersOf(
  ports: readonly PortShape[],
  create: (port: PortShape, i: number, firstValue: number) => PortEmitter,
): PortEmitter[] {
  let values = 0
  return ports.map((port, i) => {
    const emitter = create(port, i, values)
    values += port.parts * port.legs * port.run
    return emitter
  })
}

/** Emits one loop. `scratchShift` moves the ports that neither of the function's two shifts does. */
export function emitKernel(
  writer: FunctionWriter,
  shape: KernelShape,
  formula: Formula,
  given: KernelArguments,
  scratchShift?: Code,
): void {
  const { numberBytes, lanes, across } = shape
  const vectorBytes = lanes * numberBytes
  const weightBytes = across ? vectorBytes : numberBytes

  function originOf({ shift }: PortShape): Address {
    const numbers = shift === 'source' ? writer.sourceShift : shift === 'target' ? writer.targetShift : scratchShift
    return numbers ? { base: int.multiply(numbers, int.of(numberBytes)), offset: 0 } : ZERO
  }

  const emitters = (ports: readonly PortShape[], first: number): PortEmitter[] =>
    emittersOf(ports, (port, i, firstValue) => {
      return new PortEmitter(writer, shape, port, given.ports[first + i], originOf(port), firstValue)
    })
  const reads = emitters(shape.reads, 0)
  const writes = emitters(shape.writes, reads.length)
  const constants = advance(writer, ZERO, given.constants)
  const weights = advance(writer, { base: writer.int(ZERO.base), offset: 0 }, given.weights)

  function tabulated(kind: 'weight' | 'constant', index: number): Code {
    const [table, bytes] = kind === 'weight' ? [weights, weightBytes] : [constants, VECTOR_BYTES]
    return vector.load(bytes, advance(writer, table, index * bytes))
  }

  function emitBody(column: Quantity): void {
    const [loads, stores] = [reads, writes].map((side) => side.flatMap((port) => port.accesses(column)))
    emitFormula(writer, shape, formula, { loads, stores, tabulated }, typeof given.count === 'number')
  }

  emitLoop(writer, given.count, across ? vectorBytes : numberBytes, !across, (iteration) => {
    for (const port of [...reads, ...writes]) port.seek(toCode(iteration), given.count)
    if (across) emitBody(0)
    else emitLoop(writer, given.width, vectorBytes, lanes === 1, emitBody)
    writer.assign(weights.base, int.add(weights.base, int.of(shape.weights * weightBytes)))
  })
}
