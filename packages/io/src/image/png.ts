// fast-png, the synchronous library that also runs in a browser, cannot be imported on a host without a TextDecoder.

import { zlibSync } from 'fflate/browser'
import { concatenate, viewOf, type FreshBytes } from '../bytes'
import type { Image } from '../content'
import { damaged } from '../errors'
import { checkImageSize } from '../limits'
import { exifOrientation, upright } from './orientation'
import { allocateSamples, applyPalette, checkImage } from './pixels'
import { joinChunks, splitChunks, type Chunk } from './png-chunks'
import { decodePasses } from './png-passes'

const PALETTE_COLOUR = 3
const EXTRAS = { iCCP: 'colour profile', eXIf: 'EXIF data', acTL: 'animation' }
const CHANNELS_BY_COLOUR_TYPE: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }
const COLOUR_TYPE_BY_CHANNELS: Record<number, number> = { 1: 0, 2: 4, 3: 2, 4: 6 }

/** Reads a PNG of any colour type and depth, in the file's own range. */
export function readPng(bytes: Uint8Array): Image {
  const chunks = splitChunks(bytes)
  const header = viewOf(chunks[0].data)
  const [width, height] = [header.getUint32(0), header.getUint32(4)]
  const [depth, colourType, , , interlaced] = chunks[0].data.subarray(8)
  const channels = CHANNELS_BY_COLOUR_TYPE[colourType]
  checkImageSize(width, height)
  if (!channels || !(channels === 1 ? [1, 2, 4, 8, 16] : [8, 16]).includes(depth)) {
    throw damaged('PNG', `there is no colour type ${colourType} of ${depth} bits`)
  }

  const compressed = concatenate(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data))
  const samples = decodePasses(compressed, { width, height, channels, depth }, interlaced === 1)
  const isIndexed = colourType === PALETTE_COLOUR
  const stored = { width, height, channels, peak: 2 ** depth - 1, samples }
  const image = isIndexed ? applyPalette(stored, paletteOf(chunks)) : withColourKey(stored, find(chunks, 'tRNS'))
  if (!image) throw damaged('PNG', 'a pixel is not in its palette')
  const exif = find(chunks, 'eXIf')
  const extras = Object.entries(EXTRAS).flatMap(([type, name]) => (find(chunks, type) ? [name] : []))
  return { ...upright(image, exif ? exifOrientation(exif) : 1), extras }
}

function find(chunks: Chunk[], type: string): Uint8Array | undefined {
  return chunks.find((chunk) => chunk.type === type)?.data
}

function paletteOf(chunks: Chunk[]): number[][] {
  const colours = find(chunks, 'PLTE') ?? new Uint8Array()
  const alpha = find(chunks, 'tRNS')
  return Array.from({ length: Math.floor(colours.length / 3) }, (_, index) => [
    ...colours.subarray(3 * index, 3 * index + 3),
    ...(alpha ? [alpha[index] ?? 255] : []),
  ])
}

/** Turns the one colour that stands for "transparent" into an alpha channel. */
function withColourKey(image: Image, chunk: Uint8Array | undefined): Image {
  const { channels, peak } = image
  if (chunk?.length !== 2 * channels || channels % 2 === 0) return image
  const key = Array.from({ length: channels }, (_, channel) => viewOf(chunk).getUint16(2 * channel))
  const samples = allocateSamples(image.width * image.height * (channels + 1), peak)
  for (let from = 0, to = 0; to < samples.length;) {
    let alpha = 0
    for (let channel = 0; channel < channels; channel++) {
      if ((samples[to++] = image.samples[from++]) !== key[channel]) alpha = peak
    }
    samples[to++] = alpha
  }
  return { ...image, channels: channels + 1, samples }
}

/**
 * A PNG file of 8 bits a sample, or of 16 if the peak is above 255. A peak that is neither 255 nor 65,535 is stretched
 * to the next of them.
 *
 * @example
 * writePng({ width: 2, height: 1, channels: 1, peak: 255, samples: Uint8Array.of(0, 255) })
 *
 * @throws RangeError `ERR_OPTION` if the image's fields disagree.
 */
export function writePng(image: Image): FreshBytes {
  const { width, height, channels, peak, samples } = checkImage(image)
  const white = peak > 255 ? 65535 : 255
  const sampleBytes = peak > 255 ? 2 : 1
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8 * sampleBytes, COLOUR_TYPE_BY_CHANNELS[channels], 0, 0, 0)
  viewOf(header).setUint32(0, width)
  viewOf(header).setUint32(4, height)

  const rows = new Uint8Array(height + samples.length * sampleBytes)
  // Each row begins with a zero, which says that it is not filtered.
  for (let from = 0, to = 1; from < samples.length; to++) {
    for (const end = from + width * channels; from < end; from++) {
      const value = Math.round((samples[from] * white) / peak)
      if (sampleBytes === 2) rows[to++] = value >> 8
      rows[to++] = value
    }
  }
  return joinChunks([
    { type: 'IHDR', data: header },
    { type: 'IDAT', data: zlibSync(rows, { level: 3 }) },
    { type: 'IEND', data: new Uint8Array() },
  ])
}
