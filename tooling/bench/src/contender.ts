import { refuseWrong, relativeError } from './check'
import type { Problem } from './problem'
import { expectedOf } from './reference/expected'

/** One library's way of doing a piece of work. */
export interface Contender {
  readonly name: string
  /** It was compiled beforehand, so a warm-up has only its caches to fill. */
  readonly isNative?: boolean
  /** Does the work once to fill the caches, then `repeats` times, and gives the seconds those took. */
  time(repeats: number): number | Promise<number>
  /** Throws if the latest result is wrong. */
  check(): void | Promise<void>
}

/** A contender whose work is a `Problem`. */
export interface Solver extends Contender {
  result(): ArrayLike<number> | Promise<ArrayLike<number>>
}

/** A contender's `time`, for a function in this process. */
export function timer(work: () => unknown): (repeats: number) => number {
  return (repeats) => {
    work()
    const start = performance.now()
    for (let i = 0; i < repeats; i++) work()
    return (performance.now() - start) / 1000
  }
}

/** A contender whose whole result is held to the problem's reference. */
export function solver(name: string, problem: Problem, time: Solver['time'], result: Solver['result']): Solver {
  const check = async (): Promise<void> =>
    refuseWrong(name, relativeError(await result(), expectedOf(problem)), problem.precision)
  return { name, time, result, check }
}
