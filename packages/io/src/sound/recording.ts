import { viewOf } from '../bytes'
import type { Sound, Warn } from '../content'
import { damaged, refusal } from '../errors'
import { checkLimit } from '../limits'
import type { ByteSource } from '../source'
import type { Encoding } from './encodings'

/** About this many bytes are read at a time. */
const PIECE_BYTES = 2 ** 20

/** Samples as a file stores them, with each instant's channels side by side. */
export interface Recording {
  sampleRate: number
  channels: number
  channelMask?: number
  frames: number
  encoding: Encoding
  /** The bytes, from the first sample on. */
  data: ByteSource
}

/** The recording of as many of the `declaredBytes` as are there. */
export function recordingOf(
  format: string,
  stored: Omit<Recording, 'frames'>,
  declaredBytes: number,
  warn: Warn,
): Recording {
  const { sampleRate, channels, encoding, data } = stored
  if (!(Number.isInteger(channels) && channels >= 1 && channels < 2 ** 16 && sampleRate >= 1 && sampleRate < 2 ** 32)) {
    throw damaged(format, `it claims ${channels} channels at ${sampleRate} Hz`)
  }
  const frameBytes = channels * encoding.size
  const present = Math.min(declaredBytes, data.size)
  const frames = Math.floor(present / frameBytes)
  if (!(frames > 0)) throw refusal('ERR_EMPTY', `The ${format} file holds no samples.`)
  checkLimit('samples in a recording', frames * channels)
  if (present < declaredBytes) {
    warn(`The ${format} file is shorter than it declares: it was cut off, or written to a pipe. Read ${frames} frames.`)
  } else if (present % frameBytes !== 0) {
    warn(`The ${format} file ends inside a frame, which was left out.`)
  }
  return { ...stored, frames }
}

/** All of a recording's samples. */
export function soundOf(recording: Recording): Sound {
  const { sampleRate, channels, channelMask, frames, encoding } = recording
  const { bitDepth } = encoding
  const samples = new (encoding.fitsFloat32 ? Float32Array : Float64Array)(frames * channels)
  eachPiece(recording, 0, frames, (sampleAt, done, count) => {
    const target = samples.subarray(done * channels, (done + count) * channels)
    for (let index = 0; index < target.length; index++) target[index] = sampleAt(index * encoding.size)
  })
  return { sampleRate, channels, ...(channelMask && { channelMask }), ...(bitDepth && { bitDepth }), samples }
}

/** Fills `target` with the frames from `start` on: one channel, or the average of them all. */
export function readFrames(
  recording: Recording,
  channel: number | undefined,
  start: number,
  target: Float64Array,
): void {
  const { channels, encoding } = recording
  const { size } = encoding
  eachPiece(recording, start, target.length, (sampleAt, done, count) => {
    for (let frame = 0, at = 0; frame < count; frame++, at += channels * size) {
      if (channel !== undefined) {
        target[done + frame] = sampleAt(at + channel * size)
        continue
      }
      let sum = 0
      for (let each = 0; each < channels; each++) sum += sampleAt(at + each * size)
      target[done + frame] = sum / channels
    }
  })
}

type VisitPiece = (sampleAt: (offset: number) => number, framesDone: number, frames: number) => void

function eachPiece({ channels, encoding, data }: Recording, start: number, frames: number, visit: VisitPiece): void {
  const frameBytes = channels * encoding.size
  const step = Math.ceil(PIECE_BYTES / frameBytes)
  for (let done = 0; done < frames; done += step) {
    const count = Math.min(step, frames - done)
    const bytes = data.read((start + done) * frameBytes, count * frameBytes)
    if (bytes.length < count * frameBytes)
      throw refusal('ERR_DAMAGED', 'The file became shorter while it was being read.')
    visit(encoding.readerOf(viewOf(bytes)), done, count)
  }
}
