import { concatenate, viewOf } from '../bytes'
import type { Warn } from '../content'
import { requireWebAssembly } from '../embedded-wasm'
import { damaged, decodingAsync, truncated } from '../errors'
import { CONVERT, unreadable } from '../formats/others'
import { checkLimit } from '../limits'
import { sourceOf, type ByteSource } from '../source'
import { integers } from './encodings'
import { recordingOf, type Recording } from './recording'

const PIECE_BYTES = 2 ** 18
const STREAM_INFO_END = 42
const ID3V1_BYTES = 128

interface StreamInfo {
  sampleRate: number
  channels: number
  bits: number
  /** It is 0 if the encoder did not know it. */
  frames: number
}

/** Decodes a FLAC file with libFLAC, to the integers that were encoded. */
export async function openFlac(source: ByteSource, warn: Warn): Promise<Recording> {
  const info = streamInfoOf(source)
  const { sampleRate, channels, bits, frames } = info
  // The decoder gives 32-bit floats, which hold no more.
  if (bits > 24) throw unreadable(`FLAC of ${bits} bits`, CONVERT.sound.replace('out', '-c:a pcm_s32le out'))
  checkLimit('samples in a recording', frames * channels)
  const encoding = integers(Math.ceil(bits / 8), true)
  const declaredBytes = frames * channels * encoding.size

  const whole = new Uint8Array(declaredBytes)
  const pieces: Uint8Array[] = []
  let length = 0
  for await (const channelData of decodedPieces(source)) {
    if (channelData.length !== channels) throw damaged('FLAC', 'its number of channels changes')
    const piece = toIntegers(channelData, bits, encoding.size)
    if (frames === 0) pieces.push(piece)
    else if (length + piece.length <= whole.length) whole.set(piece, length)
    length += piece.length
    checkLimit('samples in a recording', length / encoding.size, 'or more')
  }
  // The decoder passes over a frame whose checksum is wrong, so a loss may lie anywhere.
  if (frames > 0 && length !== declaredBytes) {
    throw damaged('FLAC', `it declares ${frames} frames, and ${length / channels / encoding.size} can be decoded`)
  }
  const data = sourceOf(frames > 0 ? whole : concatenate(pieces))
  return recordingOf('FLAC', { sampleRate, channels, encoding, data }, length, warn)
}

function streamInfoOf(source: ByteSource): StreamInfo {
  if (source.size < STREAM_INFO_END) throw truncated('FLAC', 'it ends inside its header')
  // 20 bits of rate, 3 of channels, 5 of depth and 36 of length.
  const view = viewOf(source.read(18, 8))
  const high = view.getUint32(0)
  return {
    sampleRate: high >>> 12,
    channels: ((high >> 9) & 7) + 1,
    bits: ((high >> 4) & 31) + 1,
    frames: (high & 15) * 2 ** 32 + view.getUint32(4),
  }
}

/** Where the frames begin and end. A picture among the metadata, or a tag after the end, could mislead the decoder. */
function framesIn(source: ByteSource): { start: number; end: number } {
  let start = 4
  for (let isLast = false; !isLast;) {
    if (start + 4 > source.size) throw truncated('FLAC', 'it ends inside its metadata')
    const header = viewOf(source.read(start, 4)).getInt32(0)
    isLast = header < 0
    start += 4 + (header & 0xffffff)
  }
  const hasTag = String.fromCharCode(...source.read(Math.max(0, source.size - ID3V1_BYTES), 3)) === 'TAG'
  return { start, end: source.size - (hasTag ? ID3V1_BYTES : 0) }
}

async function* decodedPieces(source: ByteSource): AsyncGenerator<Float32Array[]> {
  const { start, end } = framesIn(source)
  requireWebAssembly('FLAC')
  const { FLACDecoder } = await import('@wasm-audio-decoders/flac')
  const decoder = new FLACDecoder()
  await decoder.ready
  try {
    for (let at = start; at < end + PIECE_BYTES; at += PIECE_BYTES) {
      const { channelData, samplesDecoded, errors } = await decodingAsync('FLAC', () =>
        at < end ? decoder.decode(source.read(at, Math.min(PIECE_BYTES, end - at))) : decoder.flush(),
      )
      if (errors.length > 0) throw damaged('FLAC', 'one of its frames cannot be decoded')
      if (samplesDecoded > 0) yield channelData
    }
  } finally {
    decoder.free()
  }
}

/** The decoder divides by the largest value, such as 32,767, and rounding undoes that exactly. */
function toIntegers(channelData: Float32Array[], bits: number, size: number): Uint8Array {
  const largest = 2 ** (bits - 1) - 1
  const frameBytes = channelData.length * size
  const bytes = new Uint8Array(channelData[0].length * frameBytes)
  channelData.forEach((samples, channel) => {
    for (let frame = 0, at = channel * size; frame < samples.length; frame++, at += frameBytes) {
      const value = Math.round(samples[frame] * largest) << (8 * size - bits)
      for (let byte = 0; byte < size; byte++) bytes[at + byte] = value >> (8 * byte)
    }
  })
  return bytes
}
