// wavefile, the one synchronous library that also runs in a browser, misreads PCM of 64 bits and is no longer kept up.

import { tagAt, viewOf } from '../bytes'
import type { Warn } from '../content'
import { damaged, truncated } from '../errors'
import { CONVERT, unreadable } from '../formats/others'
import { sourceFrom, type ByteSource } from '../source'
import { chunksOf, type Chunk } from '../riff-chunks'
import { A_LAW, floats, integers, MU_LAW, UNSIGNED_BYTES, type Encoding } from './encodings'
import { recordingOf, type Recording } from './recording'

/** Format tags of the `fmt ` chunk. */
export const TAGS = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe }

const COMPRESSED: Record<number, string> = {
  0x02: 'Microsoft ADPCM',
  0x11: 'IMA ADPCM',
  0x31: 'GSM 6.10',
  0x40: 'G.721 ADPCM',
  0x50: 'MPEG audio',
  0x55: 'MP3',
  0xff: 'AAC',
  0x161: 'Windows Media Audio',
  0x2000: 'AC-3',
  0xf1ac: 'FLAC',
}

const UNKNOWN_SIZE = 0xffffffff

/** Finds the samples of a RIFF, RIFX or RF64 WAV file. */
export function openWav(source: ByteSource, warn: Warn): Recording {
  const little = tagAt(source.read(0, 4), 0, 4) !== 'RIFX'
  const { format, data } = findChunks(source, little)
  const view = viewOf(source.read(format.start, Math.min(format.size, 40)))
  const channels = view.getUint16(2, little)
  const sampleRate = view.getUint32(4, little)
  const frameBytes = view.getUint16(12, little)
  const bits = view.getUint16(14, little)
  if (channels === 0) throw damaged('WAV', `it claims 0 channels at ${sampleRate} Hz`)

  let tag = view.getUint16(0, little)
  let channelMask = 0
  if (tag === TAGS.extensible && format.size >= 40) {
    channelMask = view.getUint32(20, little)
    // The real tag is the first field of the sub-format's GUID. Some big-endian writers swap only its first two bytes.
    tag = view.getUint16(24, little) || view.getUint16(26, little)
  }
  const encoding = encodingOf(tag, Math.floor(frameBytes / channels), little)
  if (encoding.size * channels !== frameBytes || 8 * encoding.size < bits) {
    throw damaged('WAV', `frames of ${frameBytes} bytes cannot hold ${channels} channels of ${bits} bits`)
  }
  const stored = { sampleRate, channels, channelMask, encoding, data: sourceFrom(source, data.start) }
  if (data.size > 0 || isChunkAt(source, data.start, little)) return recordingOf('WAV', stored, data.size, warn)
  // A recorder that never went back to fill in the size.
  const recording = recordingOf('WAV', stored, stored.data.size, warn)
  warn(`The WAV file does not declare its length, so it was read to its end: ${recording.frames} frames.`)
  return recording
}

function findChunks(source: ByteSource, little: boolean): { format: Chunk; data: Chunk } {
  let format: Chunk | undefined
  let data: Chunk | undefined
  let longDataSize = UNKNOWN_SIZE
  for (const chunk of chunksOf(source, little)) {
    const isUsable = chunk.start + chunk.size <= source.size && chunk.size >= 16
    if (chunk.id === 'ds64' && isUsable)
      longDataSize = Number(viewOf(source.read(chunk.start + 8, 8)).getBigUint64(0, true))
    if (chunk.id === 'fmt ' && isUsable) format = chunk
    if (chunk.id === 'data') {
      if (chunk.size === UNKNOWN_SIZE) chunk.size = longDataSize
      data = chunk
    }
    if (format && data) return { format, data }
  }
  throw truncated('WAV', `it has no ${format ? 'data' : 'format'} chunk`)
}

function isChunkAt(source: ByteSource, at: number, little: boolean): boolean {
  const header = source.read(at, 8)
  return /^[\w ]{4}.{4}/s.test(tagAt(header, 0, 8)) && at + 8 + viewOf(header).getUint32(4, little) <= source.size
}

function encodingOf(tag: number, size: number, little: boolean): Encoding {
  if (tag === TAGS.pcm && size >= 1 && size <= 8) return size === 1 ? UNSIGNED_BYTES : integers(size, little)
  if (tag === TAGS.float && (size === 4 || size === 8)) return floats(size, little)
  if (tag === TAGS.aLaw && size === 1) return A_LAW
  if (tag === TAGS.muLaw && size === 1) return MU_LAW
  const name =
    tag === TAGS.pcm || tag === TAGS.float
      ? `${8 * size}-bit ${tag === TAGS.pcm ? 'PCM' : 'floating point'}`
      : (COMPRESSED[tag] ?? `format 0x${tag.toString(16).padStart(4, '0')}`)
  throw unreadable(`WAV in ${name}`, CONVERT.sound)
}
