// All that the engine asks of a back end. `backends.ts` lists the ones that there are.

import type { Loop, Port } from './schedule/loop'

/** The floating-point format of a plan. */
export type Precision = 'f64' | 'f32'

/** A loop with the byte addresses of its tables. */
export interface PlacedLoop {
  readonly loop: Loop
  readonly weights: number
  /** For each port with an `index`, a table of its values as 32-bit integers. */
  readonly indices: ReadonlyMap<Port, number>
  /** Room for the back end's own description of the loop. */
  readonly record: number
}

/** Runs some loops once. A port whose `shift` is `'source'` or `'target'` is moved on by that many numbers. */
export type Run = (sourceShift: number, targetShift: number) => void

/** The code of one phase. */
export interface Routine {
  /** It may replace itself with something faster, which must give the same bits. */
  run: Run
  /** Does now whatever compiling `run` would do later. */
  finish?(): void
}

/** One memory, and the code that runs in it. */
export interface Machine {
  readonly memory: ArrayBuffer
  /** Forgets all routines and makes the memory this many bytes, which is no less than before. */
  reset(bytes: number): void
  /** Whether it holds so much code that it should be reset. */
  readonly full: boolean
  /** One routine for the loops of each phase. The tables are filled afterwards. */
  link(phases: readonly (readonly PlacedLoop[])[], numberBytes: number): Routine[]
}

/** The lanes of a loop's vectors. If they lie `across` its iterations, so do those of each weight in its table. */
export interface WeightLayout {
  readonly lanes: number
  readonly across: boolean
}

/** A machine whose memory and code can be posted to other threads. */
export interface SharedMachine extends Machine {
  /** The memory, in the form that can be posted. */
  readonly postable: object
  /** A module whose export i runs phase i, once linked. A third argument shifts the ports that have no `shift`. */
  compile(phases: readonly (readonly PlacedLoop[])[], numberBytes: number): object
}

/** A back end. Its machines, and `createMachine` itself, throw a `Refusal` for what cannot be had on this host. */
export interface BackendImplementation {
  /** The size of a number in its memory: 4 or 8. */
  numberBytes(precision: Precision): number
  /** Own buffers gain by lying in its memory, whose numbers have the size of the precision's. */
  readonly lendsMemory: boolean
  /** The numbers that one instruction works on. With more than one, ports may have any `columnStride`. */
  lanes(precision: Precision): number
  weightLayout(loop: Loop, numberBytes: number): WeightLayout
  /** The room that it wants at `PlacedLoop.record`. */
  recordBytes(loop: Loop): number
  createMachine(bytes: number): Machine
  /** Only a back end that can run on several threads has it. */
  createSharedMachine?(bytes: number): SharedMachine
}

/** A back end cannot do this here, and the next one should be tried. It never stands for a fault of the engine. */
export class Refusal extends Error {}
