import { concatenate, tagAt } from '../bytes'
import type { Warn } from '../content'
import { requireWebAssembly } from '../embedded-wasm'
import { damaged } from '../errors'
import { checkLimit } from '../limits'
import { sourceOf, type ByteSource } from '../source'
import { floats } from './encodings'
import { recordingOf, type Recording } from './recording'

const PIECE_BYTES = 2 ** 16
const SINGLE_CHANNEL = 3

/** Decodes MPEG audio with mpg123, without the padding that the encoder says it added. */
export async function openMp3(source: ByteSource, warn: Warn): Promise<Recording> {
  const { channels, mpegFrames } = firstFrameOf(source)
  requireWebAssembly('MP3')
  const { MPEGDecoder } = await import('mpg123-decoder')
  const decoder = new MPEGDecoder()
  await decoder.ready
  const pieces: Uint8Array[] = []
  let [sampleRate, frames, faults] = [0, 0, 0]
  try {
    for (let at = 0; at < source.size; at += PIECE_BYTES) {
      const decoded = decoder.decode(source.read(at, PIECE_BYTES))
      faults += decoded.errors.length
      if (decoded.samplesDecoded === 0) continue
      if (sampleRate && decoded.sampleRate !== sampleRate) throw damaged('MP3', 'its sample rate changes')
      sampleRate = decoded.sampleRate
      checkLimit('samples in a recording', (frames += decoded.samplesDecoded) * channels, 'or more')
      pieces.push(interleaved(decoded.channelData.slice(0, channels)))
    }
  } finally {
    decoder.free()
  }
  if (frames === 0) throw damaged('MP3', 'none of its frames can be decoded')
  // An MPEG frame holds 1,152 samples, or 576 at the lower rates, and the padding is less than four frames.
  const isShort = frames < (mpegFrames - 4) * (sampleRate < 32000 ? 576 : 1152)
  if (faults > 0 || isShort)
    warn(`The MP3 file is damaged or cut off, so some of it is missing. Read ${frames} frames.`)
  const data = sourceOf(concatenate(pieces))
  return recordingOf('MP3', { sampleRate, channels, encoding: floats(4, true), data }, data.size, warn)
}

/** The decoder gives two channels whatever the file has. A first frame may also say how many MPEG frames follow. */
function firstFrameOf(source: ByteSource): { channels: number; mpegFrames: number } {
  const start = tagAt(source.read(0, 16384), 0, 16384)
  const header = /\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd].(.)(?:.{9,34}(?:Xing|Info)\0\0\0(.)(.{4}))?/s.exec(start)
  if (!header) throw damaged('MP3', 'it does not begin with a frame')
  const [, mode, flags = '\0', count = ''] = header
  const mpegFrames = flags.charCodeAt(0) & 1 ? [...count].reduce((sum, byte) => 256 * sum + byte.charCodeAt(0), 0) : 0
  return { channels: mode.charCodeAt(0) >> 6 === SINGLE_CHANNEL ? 1 : 2, mpegFrames }
}

function interleaved(channelData: Float32Array[]): Uint8Array {
  const samples = new Float32Array(channelData.length * channelData[0].length)
  channelData.forEach((values, channel) => {
    for (let frame = 0; frame < values.length; frame++) samples[frame * channelData.length + channel] = values[frame]
  })
  return new Uint8Array(samples.buffer)
}
