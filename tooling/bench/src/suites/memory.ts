import { inFreshProcess } from '../fresh-process'
import { grid } from '../grid'
import { labelOf, type Problem } from '../problem'
import { sinusoidsOf } from '../reference/sinusoids'
import type { Suite, Target } from '../suite'

const PRIME_BELOW: Problem = { transform: 'dct-2', shape: [4194301] }

/** Judged from the length and not from the plan, so that a wasteful plan cannot earn the looser limit. */
function needsChirp({ transform, shape: [length] }: Problem): boolean {
  let rest = sinusoidsOf(transform, length)?.M ?? length
  for (let factor = 2; factor < 100; factor++) while (rest % factor === 0) rest /= factor
  return rest > 1
}

function peakTarget(work: string, column: string, worst: number): Target {
  return {
    work,
    unit: ' bytes a number',
    better: 'lower',
    worst,
    figure: (values) => (8 * values[column]) / values.data,
  }
}

/** How far one one-shot transform raises a new process's resident memory. Its input and output count. */
export const suite: Suite = {
  unit: 'bytes',
  targets: [
    peakTarget('Peak memory of one transform of 2²² points, arrays included', 'peak', 80),
    peakTarget('The same, with a prime factor over 100', 'peak with chirp', 200),
  ],
  cases(settings) {
    const transforms = settings.quick
      ? ['dct-2', 'dst-7']
      : ['dct-2', 'dct-3', 'dct-4', 'rfft', 'dft', 'dct-1', 'dst-7']
    const problems = grid(settings, transforms, [2 ** 22])
    if (!settings.sizes && !settings.transforms) problems.push(PRIME_BELOW)
    return problems.map((problem) => ({
      label: labelOf(problem),
      measure: async () => ({
        data: problem.shape[0] * (problem.transform === 'dft' ? 16 : 8),
        [needsChirp(problem) ? 'peak with chirp' : 'peak']: await inFreshProcess<number>('peak-memory', problem),
      }),
    }))
  },
}
