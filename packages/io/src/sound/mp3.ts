import { concatenate } from '../bytes'
import type { Warn } from '../content'
import { requireWebAssembly } from '../embedded-wasm'
import { damaged } from '../errors'
import { checkLimit } from '../limits'
import { sourceOf, wholeOf, type ByteSource } from '../source'
import { floats } from './encodings'
import { describeMpeg } from './mpeg-frames'
import { recordingOf, type Recording } from './recording'

const PIECE_BYTES = 2 ** 16

/** Decodes MPEG audio with mpg123, without the padding that the encoder says it added. */
export async function openMp3(source: ByteSource, warn: Warn): Promise<Recording> {
  const bytes = wholeOf(source)
  const { channels, isWhole } = describeMpeg(bytes)
  requireWebAssembly('MP3')
  const { MPEGDecoder } = await import('mpg123-decoder')
  const decoder = new MPEGDecoder()
  await decoder.ready
  const pieces: Uint8Array[] = []
  let [sampleRate, frames, faults] = [0, 0, 0]
  try {
    for (let at = 0; at < source.size; at += PIECE_BYTES) {
      const decoded = decoder.decode(bytes.subarray(at, at + PIECE_BYTES))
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
  if (faults > 0 || !isWhole)
    warn(`The MP3 file is damaged or cut off, so some of it is missing. Read ${frames} frames.`)
  const data = sourceOf(concatenate(pieces))
  return recordingOf('MP3', { sampleRate, channels, encoding: floats(4, true), data }, data.size, warn)
}

function interleaved(channelData: Float32Array[]): Uint8Array {
  const samples = new Float32Array(channelData.length * channelData[0].length)
  channelData.forEach((values, channel) => {
    for (let frame = 0; frame < values.length; frame++) samples[frame * channelData.length + channel] = values[frame]
  })
  return new Uint8Array(samples.buffer)
}
