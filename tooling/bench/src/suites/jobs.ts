import { inScratchFolder, runCommand, writePhotographs } from '../collections'
import { speedWithin } from '../speed-up'
import type { Case, Suite, Values } from '../suite'

const TWO_JOBS = { 'two jobs': ['--jobs', '2'] }

/** Each way of running takes its turn in every round, and its best time counts. They must all print the same. */
function timesOf(folder: string, ways: Record<string, string[]>, rounds: number): Values {
  const best: Values = {}
  const outputs = new Set<string>()
  for (let round = 0; round < rounds; round++) {
    for (const [name, flags] of Object.entries(ways)) {
      const { seconds, stdout } = runCommand(['compare', folder, '--json', ...flags])
      best[name] = Math.min(seconds, best[name] ?? Infinity)
      outputs.add(stdout)
    }
  }
  if (outputs.size > 1) throw new Error('The output depends on the number of jobs.')
  return best
}

function caseOf(count: number, width: number, height: number, ways: Record<string, string[]>, rounds: number): Case {
  return {
    label: `${count} photographs of ${width}×${height}`,
    measure: () =>
      inScratchFolder((folder) => {
        writePhotographs(folder, count, width, height)
        return timesOf(folder, { 'one job': ['--jobs', '1'], ...ways }, rounds)
      }),
  }
}

/** `flotkit compare` on a folder with all twenty transforms, from the start of its process to the end. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    {
      work: '`flotkit compare` of sixty photographs, on two jobs',
      ...speedWithin('one job', 'one job', 'two jobs'),
      worst: 1.4,
    },
    {
      work: 'The same of three small ones, with the default jobs',
      ...speedWithin('one job', 'one job', 'default jobs'),
      worst: 1 / 1.1,
    },
  ],
  cases: ({ quick }) => [
    caseOf(60, 768, 512, TWO_JOBS, quick ? 1 : 3),
    ...(quick ? [] : [caseOf(60, 1920, 1080, TWO_JOBS, 2)]),
    caseOf(3, 384, 256, { 'default jobs': [] }, quick ? 3 : 7),
  ],
}
