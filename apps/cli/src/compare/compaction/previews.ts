import { approximate, residual, type BlockTransform, type Result, type Study } from '@flotkit/analysis'
import { previewer, type Preview } from '../../pictures/preview'
import { loudestOf, stretchOf } from '../../pictures/stretches'
import { fixed } from '../../terminal/numbers'
import { BOUND, type Subject } from './finding'

/** A preview plays a second around the loudest sample, so of a long series only this much to each side is rebuilt. */
const REACH = 2 ** 17

/** The original, the reconstructions of the chosen results, and the bound's if every result is shown. */
export function previewsOf(subject: Subject, study: Study, chosen: Result[], transforms: BlockTransform[]): Preview[] {
  if (chosen.length === 0) return []
  const { samples, start, ...cut } = excerptOf(subject)
  const { by, zeroed, results } = study
  const original = cut.offset > 0 ? residual(samples, { ...cut, predict: 'none' }) : { samples, shape: cut.shape }
  const { peak, sampleRate } = subject.signal
  const preview = previewer({ ...original, peak, sampleRate, channels: 1, origin: start + cut.offset })

  const bound = results.find((result) => result.transform === BOUND && !chosen.includes(result))
  const shown = bound && chosen.length === results.length - 1 ? [bound, ...chosen] : chosen
  const rebuilt = shown.map((result) => {
    const { transform: id, rank, snr, psnr } = result
    const transform = transforms.find((candidate) => candidate.id === id)!
    const place = result === bound ? '' : `${bound && bound.rank < rank ? rank - 1 : rank}. `
    return preview(
      `${place}${id}, ${fixed(psnr ?? snr, 2)} dB`,
      approximate(transform, samples, zeroed!, { ...cut, by }).samples,
    )
  })
  return [preview('Original', original.samples), ...rebuilt]
}

/** The samples to rebuild, with their cut and the index of the first. An excerpt begins and ends between blocks. */
function excerptOf({ signal: { samples }, cut }: Subject): Subject['cut'] & { samples: Float64Array; start: number } {
  const { shape, block, offset } = cut
  const { length } = samples
  if (shape.length > 1 || length <= 4 * REACH) return { ...cut, samples: stretchOf(samples, 0, length), start: 0 }
  const [side] = block
  const loudest = Math.floor(Math.max(0, loudestOf(samples) - offset) / side)
  // One block more, since a block's prediction and its overlap come from its neighbours.
  const blocks = Math.ceil(REACH / side) + 1
  const start = offset + side * Math.max(0, loudest - blocks)
  const end = Math.min(length, offset + side * (loudest + 1 + blocks))
  return { ...cut, shape: [end - start], offset: 0, samples: stretchOf(samples, start, end), start }
}
