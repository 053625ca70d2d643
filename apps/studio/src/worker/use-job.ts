import { useEffect, useState } from 'react'
import type { Collection, Source } from '../state/source'
import type { LoadedPlugin } from '../state/use-plugins'
import { LANES, type LaneName } from './lanes'
import type { Input, Outcome, Output, TaskName } from './messages'

/** The state of a task that follows the settings. */
export interface Job<Result = unknown> {
  /** While the job is pending, this answers an earlier question. */
  readonly result?: Result
  readonly error?: string
  readonly isPending: boolean
  /** From 0 to 1, if the task tells. */
  readonly progress?: number
}

/** What a task works on. */
export interface Subject {
  readonly source?: Source | Collection
  readonly plugins: LoadedPlugin[]
}

interface Answer {
  readonly question: string
  readonly outcome: Outcome
}

/** The last answer of each job, so that coming back to a view costs nothing. */
const lastAnswers = new Map<string, Answer>()

/** Runs a task in a worker whenever its input changes, and withdraws the run before. A null input waits. */
export function useJob<Name extends TaskName>(
  lane: LaneName,
  task: Name,
  input: Input<Name> | null,
  { source, plugins: loaded }: Subject,
): Job<Output<Name>> {
  const slot = `${lane} ${task}`
  const plugins = loaded.map(({ code }) => code)
  const question = JSON.stringify([input, source?.id, plugins])
  const [answer, setAnswer] = useState(() => [lastAnswers.get(slot)].find((last) => last?.question === question))
  const [progress, setProgress] = useState<{ question: string; fraction: number }>()
  const isPending = answer?.question !== question

  useEffect(() => {
    if (input === null || !isPending) return
    setProgress(undefined)
    return LANES[lane].submit({
      task,
      input,
      source,
      plugins,
      onProgress: (fraction) => setProgress({ question, fraction }),
      // Withdrawn work that ends in time is shown too, which keeps a picture moving while a slider is dragged.
      onEnd(outcome) {
        lastAnswers.set(slot, { question, outcome })
        setAnswer({ question, outcome })
      },
    })
  }, [question, isPending])

  return {
    result: answer?.outcome.result as Output<Name> | undefined,
    error: isPending ? undefined : answer?.outcome.fault?.message,
    isPending,
    progress: progress?.question === question ? progress.fraction : undefined,
  }
}
