import { setTimeout as sleep } from 'node:timers/promises'
import type { Contender } from './contender'

/** How long a race goes on. */
export interface Pace {
  /** Divided by the number of contenders, for each one that V8 must optimise. */
  readonly warmUpSeconds: number
  readonly batchSeconds: number
  /** The race ends after this many rounds in which nobody gained 3%. */
  readonly steadyRounds: number
}

/** The pace of a full run. */
export const FULL: Pace = { warmUpSeconds: 0.09, batchSeconds: 0.003, steadyRounds: 12 }

/** The pace of `--quick`. */
export const QUICK: Pace = { warmUpSeconds: 0.03, batchSeconds: 0.001, steadyRounds: 4 }

/** Runs a contender for about `seconds`, and gives the seconds that one call takes by then. */
async function warmUp(contender: Contender, seconds: number): Promise<number> {
  let each = Infinity
  for (let repeats = 1, spent = 0; spent < seconds;) {
    const elapsed = Math.max(await contender.time(repeats), 1e-7)
    each = elapsed / repeats
    spent += elapsed
    repeats = Math.min(4 * repeats, Math.ceil(seconds / 4 / each))
  }
  return each
}

/** V8 optimises hot JavaScript and WebAssembly on other threads. They are done when a sleep costs no processor time. */
async function optimiserIdle(): Promise<void> {
  for (let tries = 0; tries < 400; tries++) {
    const before = process.cpuUsage()
    await sleep(5)
    const { user, system } = process.cpuUsage(before)
    if (user + system < 1000) return
  }
}

/**
 * Gives each contender's seconds per call, by name: its best batch. The contenders take turns in every round, so that
 * a slow spell of the machine falls on all of them.
 *
 * @throws If any result is wrong, before the warm-up or after the last round.
 */
export async function race(contenders: readonly Contender[], pace: Pace): Promise<Record<string, number>> {
  for (const contender of contenders) {
    await contender.time(0)
    await contender.check()
  }
  const estimates: number[] = []
  for (const contender of contenders) {
    const seconds = contender.isNative ? pace.batchSeconds : pace.warmUpSeconds / contenders.length
    estimates.push(await warmUp(contender, seconds))
  }
  await optimiserIdle()
  const best = contenders.map(() => Infinity)
  for (let round = 0, steady = 0; steady < pace.steadyRounds && round < 4 * pace.steadyRounds; round++) {
    steady++
    for (const [i, contender] of contenders.entries()) {
      const repeats = Math.ceil(pace.batchSeconds / Math.min(estimates[i], best[i]))
      const each = (await contender.time(repeats)) / repeats
      if (each < 0.97 * best[i]) steady = 0
      best[i] = Math.min(best[i], each)
    }
  }
  // Optimised code is other code than what was checked first.
  for (const contender of contenders) await contender.check()
  return Object.fromEntries(contenders.map(({ name }, i) => [name, best[i]]))
}
