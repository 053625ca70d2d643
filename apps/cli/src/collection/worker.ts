// The entry of each thread of `--jobs`. Transforms are functions and cannot be sent, so it loads its own.

import { workerData } from 'node:worker_threads'
import { prepare, type Brief } from '../compare/settings'
import { collectWarnings } from '../terminal/print'
import { perform, type Outcome, type Task } from './task'

// The pool puts its own data first.
const [, brief] = workerData as [unknown, Brief]
// The main thread has already told whatever loading the plugins warns of.
const { method } = await collectWarnings([], () => prepare(brief))

export default (task: Task): Promise<Outcome> => perform(method, task, () => {})
