import { tagAt, viewOf } from '../bytes'
import { damaged, truncated } from '../errors'
import { CONVERT, unreadable } from '../formats/others'
import { checkImageSize } from '../limits'
import { exifOrientation } from './orientation'

const END_OF_IMAGE = 0xd9
const JFIF = 0xe0
const EXIF = 0xe1
const PROFILE = 0xe2
const ADOBE = 0xee
const PROGRESSIVE = 0xc2
const HUFFMAN_FRAMES = [0xc0, 0xc1, PROGRESSIVE]
const OTHER_FRAMES: Record<number, string> = {
  0xc3: 'Lossless',
  0xc5: 'Hierarchical',
  0xc6: 'Hierarchical',
  0xc7: 'Hierarchical',
  0xc9: 'Arithmetic-coded',
  0xca: 'Arithmetic-coded',
  0xcb: 'Arithmetic-coded',
  0xf7: 'JPEG-LS',
}

/** Every 8×8 block takes at least one bit. */
const MOST_PIXELS_PER_BYTE = 64 * 8

/** What the markers of a JPEG file say about its picture. */
export interface JpegDescription {
  width: number
  height: number
  /** The components' ids, one character each. */
  components: string
  orientation: number
  extras: Set<string>
  /** Adobe's code for the colour transform: 0 for none. */
  adobeTransform?: number
  /** Where the word "Adobe" stands in the file. */
  adobeAt?: number
  isJfif?: boolean
  isProgressive?: boolean
  hasEnd?: boolean
}

/** Walks the markers to the end of the image, and refuses a file that cannot be decoded before any of it is. */
export function describeJpeg(bytes: Uint8Array): JpegDescription {
  const description: JpegDescription = { width: 0, height: 0, components: '', orientation: 1, extras: new Set() }
  for (let at = bytes.indexOf(0xff, 2) + 1; at > 0; at = bytes.indexOf(0xff, at) + 1) {
    const marker = bytes[at]
    description.hasEnd = marker === END_OF_IMAGE
    if (description.hasEnd || at + 2 >= bytes.length) break
    // Stuffed zeros, fill bytes and restart markers have no segment.
    if (marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8)) continue
    const end = at + 1 + viewOf(bytes).getUint16(at + 1)
    noteSegment(description, marker, bytes.subarray(at + 3, end), at + 3)
    at = end
  }

  const { width, height, components, hasEnd } = description
  if (!components) throw hasEnd ? damaged('JPEG', 'it has no frame header') : truncated('JPEG', 'it has no end marker')
  if (![1, 3, 4].includes(components.length)) throw damaged('JPEG', `it has ${components.length} components`)
  checkImageSize(width, height)
  if (width * height > bytes.length * MOST_PIXELS_PER_BYTE) {
    throw damaged('JPEG', `${bytes.length} bytes cannot hold the ${width}×${height} pixels that its header claims`)
  }
  return description
}

function noteSegment(description: JpegDescription, marker: number, segment: Uint8Array, segmentAt: number): void {
  if (marker in OTHER_FRAMES) {
    const kind = OTHER_FRAMES[marker]
    throw unreadable(`${kind} JPEG`, kind === 'Arithmetic-coded' ? 'jpegtran FILE > out.jpg' : 'ffmpeg -i FILE out.png')
  } else if (HUFFMAN_FRAMES.includes(marker) && segment.length > 6) {
    if (description.components) throw damaged('JPEG', 'it has two frame headers')
    if (segment[0] !== 8) throw unreadable(`${segment[0]}-bit JPEG`, CONVERT.picture)
    description.isProgressive = marker === PROGRESSIVE
    description.height = viewOf(segment).getUint16(1)
    description.width = viewOf(segment).getUint16(3)
    for (let index = 0; index < segment[5]; index++) description.components += tagAt(segment, 6 + 3 * index, 1)
  } else if (marker === JFIF && tagAt(segment, 0, 5) === 'JFIF\0') {
    description.isJfif = true
  } else if (marker === EXIF && tagAt(segment, 0, 5) === 'Exif\0') {
    if (!description.extras.has('EXIF data')) description.orientation = exifOrientation(segment.subarray(6))
    description.extras.add('EXIF data')
  } else if (marker === PROFILE && tagAt(segment, 0, 11) === 'ICC_PROFILE') {
    description.extras.add('colour profile')
  } else if (marker === ADOBE && tagAt(segment, 0, 5) === 'Adobe') {
    description.adobeTransform = segment[11]
    description.adobeAt = segmentAt
  }
}
