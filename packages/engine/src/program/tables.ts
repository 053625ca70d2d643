import type { BackendImplementation, PlacedLoop } from '../backend'
import type { SourcedWeights, Weights } from '../recipe/stage'
import type { Loop, Port } from '../schedule/loop'

export type FloatArray = Float64Array | Float32Array

interface WeightTable {
  /** Each weight is stored as a vector of this many neighbouring iterations. */
  readonly lanes: number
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
    for (const { weights, count, lanes, offset } of [...this.weightTables.values()].flat()) {
      if (weights.source !== source) continue
      const size = weights.count
      let start = (base + offset) / this.numberBytes
      for (let first = 0; first < count; first += lanes, start += lanes * size) {
        for (let lane = 0; lane < lanes; lane++) {
          // A ragged last vector steps back to overlap the one before it.
          const row = weights.at(Math.min(first, count - lanes) + lane, spectrum)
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
    const layout = this.backend.weightLayout(loop, this.numberBytes)
    const lanes = layout.across ? layout.lanes : 1
    const layouts = this.weightTables.get(weights.key ?? weights) ?? []
    this.weightTables.set(weights.key ?? weights, layouts)
    let table = layouts.find((other) => other.lanes === lanes && other.count === count)
    const bytes = Math.ceil(count / lanes) * lanes * weights.count * this.numberBytes
    if (!table) layouts.push((table = { weights, count, lanes, offset: this.take(bytes) }))
    return table.offset
  }
}
