import type { Precision } from '../backend'
import { IMPLEMENTATIONS, onFastest, type Backend } from '../backends'
import { cutIntoBoxes, type Boxes } from '../schedule/boxes'
import type { Schedule } from '../schedule/loop'
import { prepare } from '../schedule/prepare'
import { schedule } from '../schedule/schedule'
import type { Task } from '../schedule/task'
import { arenaFor } from './arena'
import { BoxByBox } from './box-by-box'
import { layOut } from './layout'
import { load, type Loaded } from './load'
import type { FloatArray } from './tables'

/** @internal */
export interface ProgramOptions {
  readonly precision: Precision
  /** The default is the fastest that is not refused. */
  readonly backend?: Backend
}

/** A task as boxes, and the schedule of one box. */
export interface Division {
  readonly boxes: Boxes
  readonly schedule: Schedule
}

/** A loaded schedule, and the back end that holds it. */
export interface Residence {
  readonly backend: Backend
  readonly loaded: Loaded
}

export function divide(task: Task, cut: typeof cutIntoBoxes): Division {
  const boxes = cut(prepare(task), task.size)
  const { rows, run } = boxes.input
  return { boxes, schedule: schedule(boxes.axes, rows * run, task.parts, rows === 1 ? 'streamed' : 'whole') }
}

/** @internal A task that is ready to run, from the caller's arrays to the caller's arrays. */
export class Program {
  /** The result is complex. */
  readonly complex: boolean
  backend: Backend
  private loaded: Loaded
  /** Absent if the whole array is copied in and out at once. */
  private readonly boxByBox: BoxByBox | undefined

  /** `settle` loads the schedule: now, and again whenever its arena has been emptied. */
  constructor(
    { boxes, schedule: { output, rounds } }: Division,
    private readonly settle: (previous?: Backend) => Residence,
  ) {
    this.complex = output.length === 2
    const { sheets, rows, pitch, run } = boxes.input
    const inBands = rounds.some(({ bands }) => bands > 1)
    const streamed = rows === 1 && (rounds.at(-1)?.bands ?? 1) > 1
    if (sheets > 1 || run < pitch || inBands) this.boxByBox = new BoxByBox(boxes, streamed)
    const { backend, loaded } = settle()
    this.backend = backend
    this.loaded = loaded
  }

  /** The memory that it needs. */
  get bytes(): number {
    return this.loaded.bytes
  }

  /** The arrays may overlap in any way. Reading the input must run no code of the caller's, as a Proxy would. */
  run(
    re: ArrayLike<number>,
    im: ArrayLike<number> | undefined,
    outRe: FloatArray,
    outIm: FloatArray | undefined,
  ): void {
    if (this.loaded.epoch !== this.loaded.arena.epoch) Object.assign(this, this.settle(this.backend))
    if (this.boxByBox) return this.boxByBox.run(this.loaded, re, im, outRe, outIm)
    const { input, output, routine } = this.loaded
    // V8 would look `set` up anew on each array, which costs as much as a short transform.
    const { set } = Float64Array.prototype
    set.call(input[0], re)
    if (im) set.call(input[1], im)
    routine.run(0, 0)
    set.call(outRe, output[0])
    if (outIm) set.call(outIm, output[1])
  }
}

/** @internal A program in the memory that programs share. Once a back end has refused it, that one is not asked again. */
export function createProgram(task: Task, options: ProgramOptions): Program {
  const division = divide(task, cutIntoBoxes)
  function loadOn(backend: Backend): Residence {
    const layout = layOut(division.schedule, IMPLEMENTATIONS[backend], options.precision)
    return { backend, loaded: load(layout, arenaFor(IMPLEMENTATIONS[backend], layout)) }
  }
  return new Program(division, (previous) => onFastest(options.backend, loadOn, previous))
}
