// mpg123 gives two channels whatever a file has, and passes over damage in silence. The frames' headers tell of both.

import { tagAt, viewOf } from '../bytes'
import { damaged } from '../errors'

const [MPEG_1, LAYER_2, LAYER_3, SINGLE_CHANNEL] = [3, 2, 1, 3]

/** In kbit/s, by the header's index. 0 leaves the rate open. */
const BIT_RATES = {
  layer2: [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  layer3: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  lowSampleRates: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
}
const SAMPLE_RATES = [44100, 48000, 32000]

/** What divides those, by the header's version: MPEG 2.5, none, MPEG 2 and MPEG 1. */
const DIVISORS = [4, NaN, 2, 1]

/** How far into a file its first frame may lie. */
const MOST_PADDING = 16384

/** A file's number of channels, and whether each of its frames begins where the one before ends. */
export function describeMpeg(bytes: Uint8Array): { channels: number; isWhole: boolean } {
  const view = viewOf(bytes)
  const lengthAt = (at: number): number => (at + 4 <= bytes.length ? frameLength(view.getUint32(at)) : NaN)
  let at = 0
  while (Number.isNaN(lengthAt(at))) if (++at > MOST_PADDING) throw damaged('MP3', 'it does not begin with a frame')
  const channels = bytes[at + 3] >> 6 === SINGLE_CHANNEL ? 1 : 2
  if (lengthAt(at) <= 1) return { channels, isWhole: true }
  while (lengthAt(at) > 1) at += lengthAt(at)
  return { channels, isWhole: at === bytes.length || /^(?:TAG|APETAGEX|LYRICS|ID3|\0{8})/.test(tagAt(bytes, at, 8)) }
}

/** In bytes, or NaN if this is no header. */
function frameLength(header: number): number {
  const [version, layer] = [(header >> 19) & 3, (header >> 17) & 3]
  if (header >>> 21 !== 0x7ff || (layer !== LAYER_2 && layer !== LAYER_3)) return NaN
  const rates = version !== MPEG_1 ? BIT_RATES.lowSampleRates : layer === LAYER_2 ? BIT_RATES.layer2 : BIT_RATES.layer3
  const bitRate = 1000 * rates[(header >> 12) & 15]
  const sampleRate = SAMPLE_RATES[(header >> 10) & 3] / DIVISORS[version]
  const samples = version === MPEG_1 || layer === LAYER_2 ? 1152 : 576
  const padding = (header >> 9) & 1
  return Math.floor((samples * bitRate) / 8 / sampleRate) + padding
}
