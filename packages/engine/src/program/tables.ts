import type { BackendImplementation, PlacedLoop, WeightLayout } from '../backend'
import type { SourcedWeights, Weights } from '../recipe/stage'
import type { Loop, Port } from '../schedule/loop'

export type FloatArray = Float64Array | Float32Array

interface WeightTable extends WeightLayout {
  readonly weights: SourcedWeights
  readonly count: number
  readonly offset: number
}

const CACHE_LINE = 64

/** The layout of a program's weights, indices and loop records. Equal weights are stored once. */
export class Tables {
  bytes = 0
  private readonly weightTables = new Map<SourcedWeights | string, WeightTable[]>()
  private readonly placed = new Map<Loop, PlacedLoop>()

  constructor(
    private readonly backend: BackendImplementation,
    private readonly numberBytes: number,
  ) {}

  add(loop: Loop): void {
    const indices = new Map<Port, number>()
    for (const port of [...loop.reads, ...loop.writes]) {
      if (port.index) indices.set(port, this.take(4 * loop.count))
    }
    const weights = loop.weights ? this.addWeights(loop.weights, loop) : 0
    this.placed.set(loop, { loop, weights, indices, record: this.take(this.backend.recordBytes(loop)) })
  }

  /** The loop's addresses when the tables start at `base`. */
  place(loop: Loop, base: number): PlacedLoop {
    const { weights, indices, record } = this.placed.get(loop)!
    const moved = new Map([...indices].map(([port, offset]) => [port, base + offset]))
    return { loop, weights: base + weights, indices: moved, record: base + record }
  }

  fillIndices(memory: ArrayBufferLike, base: number): void {
    for (const { loop, indices } of this.placed.values()) {
      for (const [{ index }, offset] of indices) {
        const table = new Int32Array(memory, base + offset, loop.count)
        for (let i = 0; i < table.length; i++) table[i] = index!(i)
      }
    }
  }

  /** Fills the weights that have this source, in the order they will be read. */
  fillWeights(heap: FloatArray, base: number, source?: Weights['source'], spectrum: readonly FloatArray[] = []): void {
    for (const { weights, count, lanes, across, offset } of [...this.weightTables.values()].flat()) {
      if (weights.source !== source) continue
      const size = weights.count
      let start = (base + offset) / this.numberBytes
      for (let first = 0; first < count; first += across ? lanes : 1, start += lanes * size) {
        let row = weights.at(across ? Math.min(first, count - lanes) : first, spectrum)
        for (let lane = 0; lane < lanes; lane++) {
          // A ragged last vector steps back to overlap the one before it.
          if (across && lane > 0) row = weights.at(Math.min(first, count - lanes) + lane, spectrum)
          for (let i = 0; i < size; i++) heap[start + i * lanes + lane] = row[i]
        }
      }
    }
  }

  private take(bytes: number): number {
    const offset = this.bytes
    this.bytes += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE
    return offset
  }

  private addWeights(weights: SourcedWeights, loop: Loop): number {
    const { count } = loop
    const { lanes, across } = this.backend.weightLayout(loop, this.numberBytes)
    const layouts = this.weightTables.get(weights.key ?? weights) ?? []
    this.weightTables.set(weights.key ?? weights, layouts)
    let table = layouts.find((other) => other.lanes === lanes && other.across === across && other.count === count)
    const bytes = (across ? Math.ceil(count / lanes) : count) * lanes * weights.count * this.numberBytes
    if (!table) layouts.push((table = { weights, count, lanes, across, offset: this.take(bytes) }))
    return table.offset
  }
}
