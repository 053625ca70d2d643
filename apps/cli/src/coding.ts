import { encodeImage, encodeSound, type Decoded, type EncodeOptions, type Header } from '@flotkit/codec'
import { shapeOf, type Media } from './media'
import { blockFor, type BlockChoice } from './options/block'

/** What commands print for a .flot file. `psnr` and `bitsPerPixel` are an image's, and `snr` is a sound's. */
export interface Figures {
  bytes: number
  bitsPerSample: number
  bitsPerPixel?: number
  psnr?: number
  snr?: number
}

/** A .flot file, and what became of it. */
export interface Compressed {
  data: Uint8Array
  decoded: Decoded
  header: Header
  figures: Figures
  /** For a sound of several channels, the one with the lowest SNR, counted from 0. */
  worst?: { worstChannel: number; worstSnr: number }
}

/** Codes an image or a sound. With no block, the codec picks a size for each region. */
export function compress(
  media: Media,
  choice: BlockChoice | undefined,
  settings: Omit<EncodeOptions, 'block'>,
): Compressed {
  const sides = choice && blockFor(choice, shapeOf(media))
  if (media.kind === 'sound') {
    const { bitsPerSample, snr, channelSnr, ...file } = encodeSound(media, { ...settings, block: sides?.[0] })
    return { ...file, figures: { bytes: file.data.length, bitsPerSample, snr }, worst: worstOf(channelSnr) }
  }
  const { bitsPerSample, psnr, ...file } = encodeImage(media, { ...settings, block: sides && [sides[0], sides[1]] })
  return {
    ...file,
    figures: { bytes: file.data.length, bitsPerSample, bitsPerPixel: bitsPerSample * media.channels, psnr },
  }
}

/** A channel that was silent has no SNR to speak of. */
function worstOf(channelSnr: number[]): Compressed['worst'] {
  const worstSnr = channelSnr.reduce((least, snr) => (snr > -Infinity ? Math.min(least, snr) : least), Infinity)
  const worstChannel = channelSnr.indexOf(worstSnr)
  return channelSnr.length > 1 && worstChannel >= 0 ? { worstChannel, worstSnr } : undefined
}
