// The entry of each worker thread of `--jobs`. Transforms are functions and cannot be sent, so it loads its own.

import { workerData } from 'node:worker_threads'
import { prepare, type Brief } from '../compare/settings'
import { collectWarnings } from '../terminal/print'
import { take, type Bulletin, type Shift } from './queue'
import { perform } from './task'

// The pool puts its own data first.
const [, brief] = workerData as [unknown, Brief]
let prepared: ReturnType<typeof prepare> | undefined

export default async function work({ queue, port }: Shift): Promise<void> {
  const post = (bulletin: Bulletin): void => port.postMessage(bulletin)
  try {
    // The main thread has already told whatever loading the plugins warns of.
    const { method } = await (prepared ??= collectWarnings([], () => prepare(brief)))
    for (let index = take(queue); index !== undefined; index = take(queue)) {
      post({ index })
      post({ index, outcome: await perform(method, queue.tasks[index], () => {}) })
    }
  } finally {
    port.close()
  }
}
