import { tagAt, viewOf } from '../bytes'
import type { Warn } from '../content'
import { quote, truncated } from '../errors'
import { CONVERT, unreadable } from '../formats/others'
import { sourceFrom, type ByteSource } from '../source'
import { chunksOf, type Chunk } from '../riff-chunks'
import { A_LAW, floats, integers, MU_LAW, UNSIGNED_BYTES, type Encoding } from './encodings'
import { recordingOf, type Recording } from './recording'

/** Finds the samples of an AIFF file, or of an AIFF-C file that is not compressed. */
export function openAiff(source: ByteSource, warn: Warn): Recording {
  let common: Uint8Array | undefined
  let sound: Chunk | undefined
  for (const chunk of chunksOf(source, false)) {
    if (chunk.id === 'COMM') common = source.read(chunk.start, Math.min(chunk.size, 22))
    if (chunk.id === 'SSND' && chunk.start + 8 <= source.size) sound = chunk
    if (common && sound) break
  }
  if (!common || common.length < 18 || !sound) throw truncated('AIFF', `it has no ${sound ? 'format' : 'sound'} chunk`)

  const view = viewOf(common)
  const channels = view.getUint16(0)
  const isCompressible = tagAt(source.read(8, 4), 0, 4) === 'AIFC' && common.length === 22
  const encoding = encodingOf(isCompressible ? tagAt(common, 18, 4) : 'NONE', Math.ceil(view.getUint16(6) / 8))
  // The rate is an 80-bit float: a biased exponent, and a mantissa that includes its leading one.
  const sampleRate = Math.round(Number(view.getBigUint64(10)) * 2 ** (view.getUint16(8) - 16383 - 63))
  const data = sourceFrom(source, sound.start + 8 + viewOf(source.read(sound.start, 4)).getUint32(0))
  // A program that writes to a pipe cannot go back to fill in the number of frames.
  const declaredBytes = view.getUint32(2) * channels * encoding.size || (sound.size === 8 ? 0 : Infinity)
  return recordingOf('AIFF', { sampleRate, channels, encoding, data }, declaredBytes, warn)
}

function encodingOf(compression: string, size: number): Encoding {
  const type = compression.toLowerCase()
  const isPcm = ['none', 'twos', 'sowt', 'in24', 'in32'].includes(type)
  if (isPcm && size >= 1 && size <= 4) return integers(size, type === 'sowt')
  if (type === 'fl32' || type === 'fl64') return floats(type === 'fl32' ? 4 : 8, false)
  if (type === 'raw ') return UNSIGNED_BYTES
  if (type === 'alaw' || type === 'ulaw') return type === 'alaw' ? A_LAW : MU_LAW
  throw unreadable(isPcm ? `AIFF of ${8 * size} bits` : `AIFF compressed as ${quote(compression)}`, CONVERT.sound)
}
