import { sequence } from '../sequence'
import { advance } from './address'
import { multiplied, toCode, type PortArguments, type Quantity } from './arguments'
import { int, vector, type Address, type Code } from './instructions'
import type { FunctionWriter } from './writer'
import type { KernelShape, PortShape } from './shape'
import { Transposer } from './transpose'

const INDEX_BYTES = 4

/** Values of a formula that enter or leave memory together. */
export interface Access {
  readonly values: readonly number[]
  load(): Code[]
  store(vectors: readonly Code[]): void
}

/** Emits the loads or stores of one port. */
export class PortEmitter {
  private readonly start: Address
  private readonly transposer: Transposer
  /** The address for this iteration; one for each lane if they are looked up. */
  private rows: Address[] = []

  constructor(
    private readonly writer: FunctionWriter,
    private readonly kernel: KernelShape,
    private readonly port: PortShape,
    private readonly distances: PortArguments,
    origin: Address,
    private readonly firstValue: number,
  ) {
    this.start = advance(writer, origin, distances.start)
    this.transposer = new Transposer(writer, kernel.numberBytes)
  }

  /** Moves to an iteration. It and the count are multiplied by the size of a number. */
  seek(iteration: Code, count: Quantity): void {
    const { step } = this.distances
    if (this.port.indexed) this.rows = this.lookUp(iteration)
    else if (typeof step === 'number' && step < 0) this.rows = [this.goBack(iteration, count, step)]
    else this.rows = [advance(this.writer, this.start, int.multiply(iteration, toCode(step)))]
  }

  /** The accesses that move the port's values, at this many bytes into each element. */
  accesses(column: Quantity): Access[] {
    const { pitch, columnStride, spacing, secondPart } = this.distances
    const { parts, legs, run } = this.port
    const { lanes, numberBytes } = this.kernel
    const move = (rows: Address[], distance: Quantity): Address[] =>
      rows.map((row) => advance(this.writer, row, distance))

    const list: Access[] = []
    let legStart = move(this.rows, multiplied(column, columnStride))
    for (let leg = 0; leg < legs; leg++) {
      if (leg > 0) legStart = move(legStart, spacing)
      let rows = legStart
      for (let item = 0, size = this.transposed ? lanes : 1; item < run; item += size) {
        if (item > 0) rows = move(rows, this.transposed ? size * numberBytes : pitch)
        while (item + size > run) size /= 2
        for (let part = 0; part < parts; part++) {
          const found = part > 0 ? move(rows, secondPart) : rows
          const values = sequence(size, (i) => this.firstValue + (leg * run + item + i) * parts + part)
          list.push(this.transposed ? this.transposingAccess(values, found) : this.plainAccess(values, found[0]))
        }
      }
    }
    return list
  }

  /** Each lane has a place of its own in memory. */
  private get transposed(): boolean {
    const { indexed, step, strided } = this.port
    return this.kernel.across ? indexed || step !== 0 : strided
  }

  /** The address of each lane, from the table of indices. */
  private lookUp(iteration: Code): Address[] {
    const { writer, start } = this
    const { across, lanes, numberBytes } = this.kernel
    const intoTable = numberBytes === INDEX_BYTES ? iteration : int.halve(iteration)
    const entry = advance(writer, { base: intoTable, offset: 0 }, this.distances.indices)
    // An index may be negative, and an offset does not wrap around, so the start is added in.
    const origin = { base: int.add(start.base, int.of(start.offset)), offset: 0 }
    return sequence(across ? lanes : 1, (lane) => {
      const index = int.load(entry.base, entry.offset + INDEX_BYTES * lane)
      return advance(writer, origin, int.multiply(index, toCode(this.distances.pitch)))
    })
  }

  /**
   * Offsets cannot be negative, so a backward port is addressed from its last lane. Counting from the last iteration,
   * where that is known, lets all such ports share one register.
   */
  private goBack(iteration: Code, count: Quantity, step: number): Address {
    const { across, lanes, numberBytes } = this.kernel
    const lastLane = across ? (lanes - 1) * numberBytes : 0
    const last = typeof count === 'number' ? count - numberBytes : lastLane
    const left = int.multiply(int.subtract(int.of(last - lastLane), iteration), int.of(-step))
    return advance(this.writer, advance(this.writer, this.start, left), last * step)
  }

  /** One value that fills a vector as it lies, or that every lane shares. */
  private plainAccess(values: number[], address: Address): Access {
    const { across, lanes, numberBytes } = this.kernel
    const bytes = across ? numberBytes : lanes * numberBytes
    return {
      values,
      load: () => [this.writer.vector(vector.load(bytes, address))],
      store: ([value]) => this.writer.emit(vector.storeLane(bytes, address, value, 0)),
    }
  }

  /** A few neighbouring values of each lane. */
  private transposingAccess(values: number[], rows: Address[]): Access {
    const { across, lanes, numberBytes } = this.kernel
    const { indexed, step } = this.port
    const toNextLane = across ? step : this.distances.columnStride
    const laneStart = (lane: number): Address =>
      advance(this.writer, rows[0], multiplied((step < 0 ? lane - lanes + 1 : lane) * numberBytes, toNextLane))
    const piece = { size: values.length, step, starts: across && indexed ? rows : sequence(lanes, laneStart) }
    return { values, load: () => this.transposer.load(piece), store: (given) => this.transposer.store(piece, given) }
  }
}
