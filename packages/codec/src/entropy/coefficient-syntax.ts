import type { Block } from '../layout/partition'
import type { CoefficientContexts } from './coefficient-contexts'
import type { QuantiserStates } from './quantiser-states'
import { EVEN_ODDS, type BitCoder } from './range-coder'

/**
 * Writes or reads the levels of a block, band by band from low frequencies to the last that is not zero. Gives how
 * many bands were coded.
 */
export function codeLevels(
  coder: BitCoder,
  contexts: CoefficientContexts,
  { next, units }: QuantiserStates,
  block: Block,
  levels: Int32Array,
): number {
  const { magnitudes } = contexts
  const { cells, bandStarts, area } = block.shape
  const doubling = units - 1
  for (let band = 0, state = 0; ; band++) {
    const end = bandStarts[band + 1]
    let mayEnd = band === 0
    contexts.startBand(band)
    for (let i = bandStarts[band]; i < end; i++) {
      const cell = block.origin + cells[i]
      const level = levels[cell]
      const odd = state & 1
      contexts.expect(i)
      const magnitude = magnitudes.code((Math.abs(level) + odd) >> doubling, odd)
      state = next[2 * state + (magnitude & 1)]
      if (magnitude === 0) {
        levels[cell] = 0
        continue
      }
      levels[cell] = ((magnitude << doubling) - odd) * (1 - 2 * coder.code(level >>> 31, EVEN_ODDS))
      contexts.spread(i, magnitude)
      mayEnd = true
    }
    if (end === area || (mayEnd && !contexts.codeMore(coder, +(block.bands > band + 1)))) return band + 1
  }
}
