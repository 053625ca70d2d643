import jpeg from 'jpeg-js'
import type { Image } from '../content'
import { damaged, decoding } from '../errors'
import { checkImageSize } from '../limits'
import { describeJpeg } from './jpeg-markers'
import { jpegGridOf, upright } from './orientation'
import { pickChannels } from './pixels'

/** Every 8×8 block takes at least one bit. */
const MOST_PIXELS_PER_BYTE = 64 * 8

/** Reads a baseline or progressive JPEG, upright, as grey or RGB. */
export function readJpeg(bytes: Uint8Array): Image {
  const { width, height, components, orientation, extras, adobeTransform } = describeJpeg(bytes)
  checkImageSize(width, height)
  if (width * height > bytes.length * MOST_PIXELS_PER_BYTE) {
    throw damaged('JPEG', `${bytes.length} bytes cannot hold the ${width}×${height} pixels that its header claims`)
  }
  const { data: samples } = decoding('JPEG', () =>
    jpeg.decode(bytes, {
      useTArray: true,
      formatAsRGBA: false,
      colorTransform: false,
      maxResolutionInMP: Infinity,
      maxMemoryUsageInMB: Infinity,
    }),
  )
  // jpeg-js rounds colours down and takes every file for YCbCr, so it converts only where an Adobe marker forces it.
  if (components.length === 3 && components !== 'RGB' && adobeTransform === undefined) convertToRgb(samples)
  const image = { width, height, channels: 3, peak: 255, samples }
  const shown = upright(components.length === 1 ? pickChannels(image, [0]) : image, orientation)
  return { ...shown, extras: [...extras], jpegGrid: jpegGridOf(shown, orientation) }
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
