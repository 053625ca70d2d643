import type { Machine, PlacedLoop, Routine } from '../backend'
import { phasesOf, type Phase, type Region } from '../schedule/loop'
import type { Arena } from './arena'
import { linkRounds, wholeRoutine, type LinkedRound } from './drive'
import type { Layout } from './layout'
import type { FloatArray } from './tables'

/** A schedule in memory, ready to run until its arena is emptied. */
export interface Loaded {
  readonly arena: Arena
  readonly epoch: number
  readonly bytes: number
  /** The byte address of its tables. */
  readonly tablesAt: number
  readonly input: readonly FloatArray[]
  readonly output: readonly FloatArray[]
  readonly rounds: readonly LinkedRound[]
  /** All the rounds in turn. */
  readonly routine: Routine
}

export function heapOf({ memory }: Machine, numberBytes: number): FloatArray {
  return numberBytes === 8 ? new Float64Array(memory) : new Float32Array(memory)
}

function arraysOf(regions: readonly Region[], heap: FloatArray): FloatArray[] {
  return regions.map(({ start, length }) => heap.subarray(start, start + length))
}

/** The loops of each phase, when the tables start at `base`. */
export function placeLoops(phases: readonly Phase[], { tables }: Layout, base: number): PlacedLoop[][] {
  return phases.map(({ loops }) => loops.map((loop) => tables.place(loop, base)))
}

function fillTables(
  { tables, preludes }: Layout,
  heap: FloatArray,
  base: number,
  routines: ReadonlyMap<Phase, Routine>,
): void {
  tables.fillIndices(heap.buffer, base)
  tables.fillWeights(heap, base)
  for (const [source, prelude] of preludes) {
    source.fill(arraysOf(prelude.input, heap))
    wholeRoutine(linkRounds(prelude, routines)).run(0, 0)
    tables.fillWeights(heap, base, source, arraysOf(prelude.output, heap))
  }
}

/** Takes room for a layout in an arena, links its code and fills its tables. */
export function load(layout: Layout, arena: Arena): Loaded {
  const { main, preludes, numberBytes } = layout
  const base = arena.reserve(layout)
  const heap = heapOf(arena.machine, numberBytes)
  const phases = [main, ...preludes.values()].flatMap(phasesOf)
  const linked = arena.machine.link(placeLoops(phases, layout, base), numberBytes)
  const routines = new Map(phases.map((phase, i) => [phase, linked[i]]))
  const rounds = linkRounds(main, routines)
  arena.loading = true
  try {
    fillTables(layout, heap, base, routines)
  } finally {
    arena.loading = false
  }
  return {
    arena,
    epoch: arena.epoch,
    bytes: layout.scratchBytes + layout.tableBytes,
    tablesAt: base,
    input: arraysOf(main.input, heap),
    output: arraysOf(main.output, heap),
    rounds,
    routine: wholeRoutine(rounds),
  }
}
