// All plans of ordinary size share one memory for each back end: scratch at the bottom, which every call reuses, and
// tables stacked down from the top. When the two meet the arena is emptied, and a plan loads again at its next call.
// So memory is bounded whether or not the garbage collector runs, and a plan has nothing to free.

import type { BackendImplementation, Machine } from '../backend'

const MEBIBYTE = 1024 * 1024
/** An arena starts small, and grows once. Pages that are never touched cost nothing. */
const SMALLEST = 24 * MEBIBYTE
const LARGEST = 96 * MEBIBYTE
/** A larger plan would crowd out the others, so it gets an arena of its own, which goes when the plan does. */
const MOST_SHARED_TABLES = 12 * MEBIBYTE
const MOST_SHARED_SCRATCH = 48 * MEBIBYTE

/** The bytes that a program needs. */
export interface Demand {
  readonly scratchBytes: number
  readonly tableBytes: number
}

export class Arena {
  /** Counts the times it was emptied. */
  epoch = 0
  /** A plugin's weights may run other transforms while tables are filled. Those must not empty this arena. */
  loading = false
  private scratchBytes = 0
  private tableBytes = 0

  /** One that is not `shared` was made for its programs, and is never emptied. */
  constructor(
    readonly machine: Machine,
    private readonly shared = false,
  ) {}

  /** Makes room, and returns the byte address for the tables. */
  reserve({ scratchBytes, tableBytes }: Demand): number {
    let size = this.machine.memory.byteLength
    const needed = Math.max(this.scratchBytes, scratchBytes) + this.tableBytes + tableBytes
    if (this.shared && (needed > size || this.machine.full)) {
      size = LARGEST
      this.epoch++
      this.scratchBytes = this.tableBytes = 0
      this.machine.reset(size)
    }
    this.scratchBytes = Math.max(this.scratchBytes, scratchBytes)
    this.tableBytes += tableBytes
    return size - this.tableBytes
  }
}

/** The bytes of a memory that holds exactly these programs. They take turns, so one scratch serves them all. */
export function bytesFor(demands: readonly Demand[]): number {
  const scratchBytes = Math.max(...demands.map((demand) => demand.scratchBytes))
  return demands.reduce((sum, { tableBytes }) => sum + tableBytes, scratchBytes)
}

const shared = new Map<BackendImplementation, Arena>()

/** The shared arena if the program may use it, and otherwise a new one. */
export function arenaFor(backend: BackendImplementation, demand: Demand): Arena {
  const tooLarge = demand.tableBytes > MOST_SHARED_TABLES || demand.scratchBytes > MOST_SHARED_SCRATCH
  if (tooLarge || shared.get(backend)?.loading) return new Arena(backend.createMachine(bytesFor([demand])))
  if (!shared.has(backend)) shared.set(backend, new Arena(backend.createMachine(SMALLEST), true))
  return shared.get(backend)!
}
