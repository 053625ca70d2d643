import { inScratchFolder, runCommand, writePhotographs } from '../collections'
import type { Case, Suite, Values } from '../suite'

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
      work: 'Sixty photographs on two jobs',
      against: 'one job',
      withinFlotkit: true,
      unit: '×',
      better: 'higher',
      worst: 1.4,
      figure: (values) => values['one job'] / values['two jobs'],
    },
    {
      work: 'Three small photographs with the default jobs',
      unit: '× the time of one job',
      better: 'lower',
      worst: 1.1,
      figure: (values) => values['default jobs'] / values['one job'],
    },
  ],
  cases: ({ quick }) => [
    caseOf(60, 768, 512, { 'two jobs': ['--jobs', '2'] }, quick ? 1 : 2),
    caseOf(3, 384, 256, { 'default jobs': [] }, quick ? 3 : 7),
  ],
}
