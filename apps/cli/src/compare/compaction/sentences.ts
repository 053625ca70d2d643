import type { Study } from '@flotkit/analysis'
import type { SignalFlags } from '../../files/input'
import { counted } from '../../terminal/numbers'
import type { CompactionFinding } from './finding'

export const LAPPED_HINT =
  'Sound codecs overlap their blocks, as the MDCT does. It is ranked only when named: try -t mdct,dct-2,dct-4.'

export const PAIRS_NOTE = 'Every ordered pair takes part: AxB is A down the columns and B along the rows.'

/** A few words on what was read. */
export function describeSignal({ input }: CompactionFinding, { row, column }: SignalFlags): string {
  const { kind, shape, peak, sampleRate } = input
  if (kind === 'image') return peak ? `${shape[1]}×${shape[0]} image` : `${shape.join('×')} matrix`
  const part = row !== undefined ? `row ${row}, ` : column !== undefined ? `column ${column}, ` : ''
  return `${part}${counted(shape[0], 'sample')}${sampleRate ? ` at ${counted(sampleRate)} Hz` : ''}`
}

/** Which coefficients are kept. */
export function describeQuestion({ study, block, input }: CompactionFinding): string {
  const { by, zeroed, blockSize, offset } = study
  const which = by === 'frequency' ? 'lowest-frequency' : 'largest'
  const isWhole = block.every((side, axis) => side === input.shape[axis] - offset)
  const where = isWhole ? '' : block.length === 2 ? ` in each ${block.join('×')} block` : ' in each frame'
  return `Keeping the ${counted(blockSize! - zeroed!)} ${which} of ${counted(blockSize!, 'coefficient')}${where}.`
}

/** The same for files whose blocks differ. */
export function describeRule({ by, zero, keep }: Study): string {
  const rule =
    zero === null
      ? `Keeping the ${by === 'frequency' ? 'lowest-frequency' : 'largest'} ${Number((100 * keep!).toPrecision(6))}% of the coefficients`
      : `Zeroing the ${counted(zero)} ${by === 'frequency' ? 'highest-frequency' : 'smallest'} coefficients`
  return `${rule} in each block. The files' blocks differ in size.`
}
