import { viewOf, type FreshBytes } from '../bytes'
import type { Sound } from '../content'
import { refusal } from '../errors'
import { TAGS } from './wav'

/** What follows the format tag in the GUID of an extensible file. */
const GUID_END = [0x00100000, 0xaa000080, 0x719b3800]

/**
 * A WAV file: PCM, rounded and clipped, if the sound has a `bitDepth`, and otherwise floating point as wide as its samples.
 *
 * @example
 * writeWav({ sampleRate: 8000, channels: 1, bitDepth: 16, samples: Float32Array.of(0, 0.5, -1) })
 *
 * @throws RangeError `ERR_OPTION` if the sound's fields disagree, and `ERR_LIMIT` if the file would pass 4 GiB.
 */
export function writeWav(sound: Sound): FreshBytes {
  const { sampleRate, channels, channelMask, bitDepth, samples } = checkSound(sound)
  const size = bitDepth ? Math.ceil(bitDepth / 8) : samples.BYTES_PER_ELEMENT
  const dataBytes = samples.length * size
  const tag = bitDepth ? TAGS.pcm : TAGS.float
  // Only the extensible format has room for the speakers. Every format but PCM gives the length of its extension.
  const formatBytes = channelMask ? 40 : bitDepth ? 16 : 18
  // Floating point adds a count of frames.
  const headerBytes = 28 + formatBytes + (bitDepth ? 0 : 12)
  const fileBytes = headerBytes + dataBytes + (dataBytes % 2)
  if (fileBytes >= 2 ** 32) throw refusal('ERR_LIMIT', `A WAV file holds 4 GiB, and this one needs ${fileBytes} bytes.`)

  const bytes = new Uint8Array(fileBytes)
  let at = 0
  const putInteger = (value: number, length: number): void => {
    for (let shift = 0; shift < 8 * length; shift += 8) bytes[at++] = value >> shift
  }
  const putTag = (tag: string, value: number): void => {
    for (const letter of tag) putInteger(letter.charCodeAt(0), 1)
    putInteger(value, 4)
  }
  putTag('RIFF', fileBytes - 8)
  putTag('WAVEfmt ', formatBytes)
  putInteger(channelMask ? TAGS.extensible : tag, 2)
  putInteger(channels, 2)
  putInteger(sampleRate, 4)
  putInteger(sampleRate * channels * size, 4)
  putInteger(channels * size, 2)
  putInteger(8 * size, 2)
  if (formatBytes > 16) putInteger(formatBytes - 18, 2)
  if (channelMask) {
    putInteger(8 * size, 2)
    for (const field of [channelMask, tag, ...GUID_END]) putInteger(field, 4)
  }
  if (!bitDepth) {
    putTag('fact', 4)
    putInteger(samples.length / channels, 4)
  }
  putTag('data', dataBytes)

  const view = viewOf(bytes)
  const fullScale = 2 ** (8 * size - 1)
  const silence = size === 1 ? 128 : 0
  for (let index = 0; index < samples.length; index++) {
    const sample = samples[index]
    if (bitDepth)
      putInteger(silence + Math.max(-fullScale, Math.min(fullScale - 1, Math.round(sample * fullScale))), size)
    else if (size === 4) view.setFloat32(headerBytes + 4 * index, sample, true)
    else view.setFloat64(headerBytes + 8 * index, sample, true)
  }
  return bytes
}

function checkSound(sound: Sound): Sound {
  const { sampleRate, channels, bitDepth = 32, samples } = sound
  const ranges = { sampleRate: [sampleRate, 2 ** 32 - 1], channels: [channels, 8191], bitDepth: [bitDepth, 32] }
  for (const [name, [value, most]] of Object.entries(ranges)) {
    if (!(Number.isInteger(value) && value >= 1 && value <= most)) {
      throw refusal('ERR_OPTION', `${name} is ${value}, but must be a whole number from 1 to ${most}.`)
    }
  }
  if (![4, 8].includes(samples.BYTES_PER_ELEMENT) || samples.length % channels !== 0) {
    throw refusal('ERR_OPTION', `samples must be a Float32Array or Float64Array of whole frames of ${channels}.`)
  }
  return sound
}
