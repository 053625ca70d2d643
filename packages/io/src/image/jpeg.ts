import jpeg from 'jpeg-js'
import { concatenate } from '../bytes'
import type { Image, Warn } from '../content'
import { hasWebAssembly } from '../embedded-wasm'
import { damaged, decoding, truncated } from '../errors'
import { describeJpeg, type JpegDescription } from './jpeg-markers'
import { jpegGridOf, upright } from './orientation'
import { fromInk, pickChannels } from './pixels'

const END_OF_IMAGE = [0xff, 0xd9]

/** Reads a baseline or progressive JPEG, upright, as grey or RGB, with the samples that libjpeg-turbo gives. */
export async function readJpegExactly(bytes: Uint8Array, warn: Warn): Promise<Image> {
  if (!hasWebAssembly()) {
    warn("This host has no WebAssembly, so the JPEG's samples differ from libjpeg's, most of all where colours meet.")
    return readJpeg(bytes)
  }
  const description = describeJpeg(bytes)
  const { width, height, components, hasEnd, isProgressive } = description
  // Nothing tells whether a progressive file has lost its last scans.
  if (!hasEnd && isProgressive) throw noEnd()
  const channels = components.length
  const { decompress } = await import('./libjpeg')
  const file = hasEnd ? bytes : concatenate([bytes, Uint8Array.from(END_OF_IMAGE)])
  const { samples, complaint } = await decompress(file, { width, height, channels })

  // libjpeg would fill the rest with grey, which no study should take for a picture.
  if (/premature end|instead of RST/i.test(complaint ?? '') || (complaint && !hasEnd)) {
    throw hasEnd ? damaged('JPEG', `some of its picture is missing, and libjpeg says "${complaint}"`) : noEnd()
  }
  if (complaint) warn(`The JPEG file breaks a rule, and was read as libjpeg reads it: "${complaint}".`)
  if (!hasEnd) warn('The JPEG file has no end marker, but its picture is whole.')
  const image = { width, height, channels, peak: 255, samples }
  return shown(channels === 4 ? fromInk(image, 'inverted') : image, description)
}

/** The same at once, with jpeg-js. It repeats subsampled chroma where libjpeg interpolates it, and forgives less. */
export function readJpeg(bytes: Uint8Array): Image {
  const description = describeJpeg(bytes)
  const { width, height, components, hasEnd, adobeAt } = description
  if (!hasEnd) throw noEnd()
  // jpeg-js rounds colours down, and converts them wherever it finds Adobe's marker. So it is not shown the marker.
  const hidesAdobe = components.length === 3 && adobeAt !== undefined
  const file = hidesAdobe ? bytes.slice().fill(0, adobeAt, adobeAt + 1) : bytes
  const { data: samples } = decoding(
    'JPEG',
    () =>
      jpeg.decode(file, {
        useTArray: true,
        formatAsRGBA: false,
        colorTransform: false,
        maxResolutionInMP: Infinity,
        maxMemoryUsageInMB: Infinity,
      }),
    'If other programs open it, readAsync will.',
  )
  if (isYCbCr(description)) convertToRgb(samples)
  const image = { width, height, channels: 3, peak: 255, samples }
  return shown(components.length === 1 ? pickChannels(image, [0]) : image, description)
}

function noEnd(): RangeError {
  return truncated('JPEG', 'it has no end marker')
}

function shown(stored: Image, { orientation, extras }: JpegDescription): Image {
  const image = upright(stored, orientation)
  return { ...image, extras: [...extras], jpegGrid: jpegGridOf(image, orientation) }
}

/** libjpeg believes a JFIF marker first, then Adobe's, and then the names of the components. */
function isYCbCr({ components, isJfif, adobeTransform }: JpegDescription): boolean {
  if (components.length !== 3) return false
  return isJfif || (adobeTransform === undefined ? components !== 'RGB' : adobeTransform !== 0)
}

/** JFIF's conversion from YCbCr, in place. */
function convertToRgb(samples: Uint8Array): void {
  const rgb = new Uint8ClampedArray(samples.buffer, samples.byteOffset, samples.length)
  for (let at = 0; at < samples.length; at += 3) {
    const luma = samples[at]
    const blue = samples[at + 1] - 128
    const red = samples[at + 2] - 128
    rgb[at] = luma + 1.402 * red
    rgb[at + 1] = luma - 0.344136 * blue - 0.714136 * red
    rgb[at + 2] = luma + 1.772 * blue
  }
}
