import type { Payload } from '@flotkit/io'
import type * as computing from '../tasks'
import type { open } from '../tasks/open'

type Tasks = typeof computing & { open: typeof open }

/** The name of a function in `tasks`. */
export type TaskName = keyof Tasks

/** What a task takes. */
export type Input<Name extends TaskName> = Parameters<Tasks[Name]>[0]

/** What a task gives. */
export type Output<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>

/** An error, with the fields that would be lost on the way from a worker. */
export interface Fault {
  readonly message: string
  /** The reader's option that would settle it. */
  readonly option?: string
}

/** How a task ended. */
export type Outcome<Result = unknown> = { result: Result; fault?: undefined } | { result?: undefined; fault: Fault }

/** A message to a worker. */
export interface Request {
  readonly task: TaskName
  readonly input: unknown
  /** The code of the user's plugins. */
  readonly plugins?: string[]
  /** Replaces the content that the worker holds. */
  readonly content?: Payload | Payload[]
}

/** A message from a worker. */
export type Reply = { progress: number } | Outcome
