import { inFreshProcess } from '../fresh-process'
import type { Suite } from '../suite'

/** How far `compare` raises a new process's resident memory, beyond the picture itself. A quick run has fewer rows. */
export const suite: Suite = {
  unit: 'bytes',
  targets: [
    {
      work: 'Memory to choose 4 of all 256 pairs on 24 megapixels, beyond the picture',
      only: /^4000×/,
      unit: ' MiB',
      better: 'lower',
      worst: 150,
      figure: (values) => values.peak / 2 ** 20,
    },
  ],
  cases({ quick, shapes = [[quick ? 160 : 4000, 6000]] }) {
    return shapes.map((shape) => ({
      label: `${shape.join('×')} in 8×8`,
      measure: async () => ({ peak: await inFreshProcess<number>('study-memory', shape) }),
    }))
  },
}
