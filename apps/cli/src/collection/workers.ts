import { MessageChannel, type MessagePort } from 'node:worker_threads'
import type { Brief } from '../compare/settings'
import { asFailure, dataError } from '../failure'
import { warn } from '../terminal/print'
import type { Bulletin, Queue, Shift } from './queue'
import { failed, type Outcome } from './task'

/** Threads that help the main one. */
export interface Workers {
  /** Sets them all to work on a queue. `finish` is called once for every task that one of them takes. */
  join(queue: Queue, finish: (index: number, outcome: Outcome) => void): void
  close(): void
}

/** The build puts it beside the rest of the command. */
const ENTRY = new URL('worker.js', import.meta.url)

/** Starts a pool of them. */
export async function startWorkers(brief: Brief, count: number): Promise<Workers> {
  const { Tinypool } = await import('tinypool')
  const pool = new Tinypool({ filename: ENTRY.href, workerData: brief, minThreads: count, maxThreads: count })
  const ports = new Set<MessagePort>()
  let isClosed = false
  const complain = (error: unknown): void => {
    if (!isClosed) warn(`A worker thread failed, and the others go on: ${asFailure(error).message}`)
  }
  pool.on('error', complain)

  function enlist(queue: Queue, finish: Parameters<Workers['join']>[1]): void {
    const { port1: ours, port2: port } = new MessageChannel()
    let taken: number | undefined
    ports.add(ours)
    ours.on('message', ({ index, outcome }: Bulletin) => {
      taken = outcome ? undefined : index
      if (outcome) finish(index, outcome)
    })
    // The port also closes when its thread dies, as it does if a file takes all its memory.
    ours.on('close', () => {
      ports.delete(ours)
      if (isClosed || taken === undefined) return
      finish(
        taken,
        failed(queue.tasks[taken], dataError('The thread that was studying it ended before it had finished.')),
      )
      enlist(queue, finish)
    })
    pool.run({ queue, port } satisfies Shift, { transferList: [port] }).catch(complain)
  }

  return {
    join(queue, finish) {
      for (let started = 0; started < count; started++) enlist(queue, finish)
    },
    close() {
      isClosed = true
      for (const port of ports) port.close()
      // Nothing waits for this, since it never ends if a thread has already left by itself.
      pool.destroy().catch(complain)
    },
  }
}
