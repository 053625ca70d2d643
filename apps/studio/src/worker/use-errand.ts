import { useRef, useState } from 'react'
import { LANES } from './lanes'
import type { Input, Outcome, Output, TaskName } from './messages'

/** What the steps of an errand work with. */
export interface Run {
  /** Runs a task in a worker. Once the errand is cancelled, the promise is never settled. */
  ask<Name extends TaskName>(task: Name, input: Input<Name>, plugins?: string[]): Promise<Outcome<Output<Name>>>
  /** Says what it is working on now. */
  announce(subject: string): void
}

/** Work that runs on request. Starting it again cancels the run before. */
export interface Errand {
  /** What it is working on, if it is running. */
  readonly subject?: string
  start(subject: string, work: (run: Run) => Promise<void>): void
  cancel(): void
}

/** Runs a sequence of tasks when asked to. */
export function useErrand(): Errand {
  const [subject, setSubject] = useState<string>()
  const current = useRef<{ withdraw?(): void }>(undefined)

  function cancel(): void {
    current.current?.withdraw?.()
    current.current = undefined
    setSubject(undefined)
  }

  const start: Errand['start'] = (name, work) => {
    cancel()
    setSubject(name)
    const own: { withdraw?(): void } = (current.current = {})
    const isCurrent = (): boolean => current.current === own
    const ask: Run['ask'] = (task, input, plugins) =>
      new Promise((resolve) => {
        if (!isCurrent()) return
        const onEnd = (outcome: Outcome): unknown => isCurrent() && resolve(outcome as never)
        own.withdraw = LANES[task === 'open' ? 'reader' : 'errands'].submit({ task, input, plugins, onEnd })
      })
    void work({ ask, announce: (next) => isCurrent() && setSubject(next) }).finally(() => isCurrent() && cancel())
  }

  return { subject, start, cancel }
}
