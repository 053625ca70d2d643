import { bytesOf, concatenate, type FreshBytes } from '../bytes'
import type { Image } from '../content'
import { damaged, refusal, truncated } from '../errors'
import { checkImageSize } from '../limits'
import { allocateSamples, checkImage, packedValue } from './pixels'

const [TAB, LINE_FEED, RETURN, SPACE, HASH, ZERO, NINE] = [9, 10, 13, 32, 35, 48, 57]

/** Reads PBM, PGM and PPM, plain (P1 to P3) or raw (P4 to P6). */
export function readPnm(bytes: Uint8Array): Image {
  const type = bytes[1] - ZERO
  const name = ['PPM', 'PBM', 'PGM'][type % 3]
  let at = 2

  const nextNumber = (mostDigits = Infinity): number => {
    for (let inComment = false; at < bytes.length; at++) {
      inComment = bytes[at] === HASH || (inComment && bytes[at] !== LINE_FEED && bytes[at] !== RETURN)
      if (!inComment && bytes[at] !== SPACE && (bytes[at] < TAB || bytes[at] > RETURN)) break
    }
    if (at >= bytes.length) throw truncated(name, 'it ends where a number should be')
    const start = at
    let value = 0
    while (bytes[at] >= ZERO && bytes[at] <= NINE && at - start < mostDigits) value = 10 * value + bytes[at++] - ZERO
    if (at === start) throw damaged(name, `byte ${at} should begin a number`)
    return value
  }

  const [width, height] = [nextNumber(), nextNumber()]
  const peak = name === 'PBM' ? 1 : nextNumber()
  checkImageSize(width, height)
  if (peak < 1 || peak > 65535) throw damaged(name, `its maximum value ${peak} is not from 1 to 65535`)
  const channels = name === 'PPM' ? 3 : 1
  const count = width * height * channels
  const stride = Math.ceil(width / 8)
  const leastBytes = type === 4 ? stride * height : type > 4 && peak > 255 ? 2 * count : count
  // One white-space byte ends the header, but programs on Windows write two.
  if (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED && bytes.length - at - 2 >= leastBytes) at++
  const raster = bytes.subarray(at + 1)
  if (raster.length < leastBytes) {
    throw truncated(name, `${raster.length} bytes cannot hold the ${width}×${height} pixels that its header claims`)
  }

  const sampleAt = (index: number): number => {
    // In a bitmap, 1 is black.
    if (type === 1) return 1 - nextNumber(1)
    if (type === 4) return 1 - packedValue(raster, Math.floor(index / width) * stride, index % width, 1)
    if (type < 4) return nextNumber()
    return peak > 255 ? (raster[2 * index] << 8) | raster[2 * index + 1] : raster[index]
  }
  const samples = allocateSamples(count, peak)
  for (let index = 0; index < count; index++) {
    const value = sampleAt(index)
    if (value < 0 || value > peak) throw damaged(name, `sample ${index} is above its maximum value ${peak}`)
    samples[index] = value
  }
  return { width, height, channels, peak, samples }
}

/**
 * A raw PGM file of a grey image, or a PPM file of an RGB one, with the image's own peak.
 *
 * @example
 * writePnm({ width: 2, height: 1, channels: 1, peak: 1023, samples: Uint16Array.of(0, 1023) })
 *
 * @throws RangeError `ERR_UNSUPPORTED` if the image has alpha, and `ERR_OPTION` if its fields disagree.
 */
export function writePnm(image: Image): FreshBytes {
  const { width, height, channels, peak, samples } = checkImage(image)
  if (channels % 2 === 0) throw refusal('ERR_UNSUPPORTED', 'PGM and PPM cannot hold an alpha channel; PNG can.')
  const header = bytesOf(`P${channels === 1 ? 5 : 6}\n${width} ${height}\n${peak}\n`)
  const raster = new Uint8Array(samples.length * (peak > 255 ? 2 : 1))
  for (let from = 0, to = 0; from < samples.length; from++) {
    if (peak > 255) raster[to++] = samples[from] >> 8
    raster[to++] = samples[from]
  }
  return concatenate([header, raster])
}
