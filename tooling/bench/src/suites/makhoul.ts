import { grid, inBothPrecisions, powersOfTwo } from '../grid'
import { makhoul } from '../peers/fftw'
import { speedUp } from '../speed-up'
import type { Suite } from '../suite'
import { versus } from '../versus'

/** The DCT-2 against the fastest native one that we know how to write. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [{ work: 'DCT-2, powers of two from 256 to 65,536', ...speedUp(makhoul.name) }],
  cases: (settings) =>
    inBothPrecisions(settings, grid(settings, ['dct-2'], powersOfTwo(8, 16))).map((problem) =>
      versus([makhoul], problem, settings),
    ),
}
