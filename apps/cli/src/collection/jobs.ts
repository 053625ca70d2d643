import { statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import type { Tinypool } from 'tinypool'
import type { Method } from '../compare/comparison'
import type { Brief } from '../compare/settings'

import { progressBar } from '../terminal/progress'
import { failed, perform, type Outcome, type Task } from './task'

/** Does tasks, in this thread or in several. */
export interface Runner {
  /** The outcomes in the order of the tasks. `label` is for the progress bar. */
  run(tasks: Task[], label: string): AsyncIterable<Outcome>
  close(): Promise<void>
}

/** The build puts it beside the rest of the command. */
const WORKER = new URL('worker.js', import.meta.url)

/** A thread has to load and warm up, which pays only when about this much work is left. */
const WORTH_THREADS_MS = 1500

/** Before any file is timed, the work is guessed from the files' size. Few studies are quicker than this. */
const LEAST_MS_PER_BYTE_AND_TRANSFORM = 1e-5

/** A file of no known size, such as a pipe, counts as this large, and none as smaller. */
const LEAST_BYTES = 10_000

/**
 * With a number of `jobs` it starts that many threads at once. Without, it starts one for each core, but only when the
 * work proves long enough.
 */
export function createRunner(method: Method, brief: Brief, transforms: number, jobs?: number): Runner {
  const threads = jobs ?? availableParallelism()
  let pool: Tinypool | undefined

  async function* run(tasks: Task[], label: string): AsyncIterable<Outcome> {
    const sizes = tasks.map(({ file }) => sizeOf(file))
    const total = sizes.reduce((sum, size) => sum + size, 0)
    const progress = progressBar(label)
    let done = 0
    // Compressing even a small file with one transform takes longer than starting a thread.
    let msPerByte = jobs || brief.settings.rate ? Infinity : transforms * LEAST_MS_PER_BYTE_AND_TRANSFORM
    let warmMs = 0
    let next = 0

    for (; next < tasks.length; next++) {
      const left = tasks.length - next
      if (threads > 1 && left > 1 && (pool || msPerByte * (total - done) > WORTH_THREADS_MS)) break
      const start = performance.now()
      const outcome = await perform(method, tasks[next], (part) => progress((done + part * sizes[next]) / total))
      const elapsed = performance.now() - start
      progress((done += sizes[next]) / total)
      // The first file also pays for compiling, so unless it took long it says little about the rest.
      if (next > 0) msPerByte = (warmMs += elapsed) / (done - sizes[0])
      else if (elapsed > WORTH_THREADS_MS / 2) msPerByte = elapsed / done
      yield outcome
    }
    if (next === tasks.length) return

    const started = (pool ??= await startPool(brief, Math.min(threads, tasks.length - next)))
    const pending = tasks.slice(next).map(async (task, at) => {
      // Only this thread has stdin.
      const work: Promise<Outcome> = task.file === '-' ? perform(method, task, () => {}) : started.run(task)
      const outcome = await work.catch((error) => failed(task, error))
      progress((done += sizes[next + at]) / total)
      return outcome
    })
    while (pending.length > 0) yield await pending.shift()!
  }

  return { run, close: async () => pool?.destroy() }
}

async function startPool(brief: Brief, threads: number): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool')
  return new Tinypool({ filename: WORKER.href, workerData: brief, minThreads: threads, maxThreads: threads })
}

function sizeOf(file: string): number {
  try {
    return Math.max(LEAST_BYTES, statSync(file).size)
  } catch {
    // It is stdin or a sample, or reading it will say what is wrong.
    return LEAST_BYTES
  }
}
