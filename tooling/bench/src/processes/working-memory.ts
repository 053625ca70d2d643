import { refuseWrong, relativeError } from '../check'
import { planOf, plannedCall } from '../flotkit'
import { serve } from '../fresh-process'
import { blankOf, typedInputOf, type Problem } from '../problem'
import { referenceArray } from '../reference/expected'
import { fold, pieceOf } from '../reference/fold'

/** A problem, and whether its result replaces its input. */
export interface WorkingMemoryRequest {
  readonly problem: Problem
  readonly inPlace: boolean
}

await serve<WorkingMemoryRequest>(({ problem, inPlace }) => {
  plannedCall({ transform: problem.transform, shape: [64] }).run()
  const x = typedInputOf(problem)
  // Filled, since a page that was never written is not resident.
  const out = inPlace ? x : blankOf(problem, x.length).fill(1)
  const before = process.memoryUsage.rss()
  planOf(problem).forward(x, out)
  const peak = 1024 * process.resourceUsage().maxRSS
  const expected = referenceArray(pieceOf(problem), fold(problem, inPlace ? typedInputOf(problem) : x))
  refuseWrong('flotkit', relativeError(fold(problem, out), expected), problem.precision)
  return peak - before
})
