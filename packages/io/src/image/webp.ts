import { tagAt, viewOf } from '../bytes'
import type { Image } from '../content'
import { requireWebAssembly } from '../embedded-wasm'
import { damaged, decodingAsync, truncated } from '../errors'
import { unreadable } from '../formats/others'
import { checkImageSize } from '../limits'
import { chunksOf } from '../riff-chunks'
import { sourceOf } from '../source'
import { exifOrientation, upright } from './orientation'
import { greyIfColourless, withoutAlpha } from './pixels'

const EXTRAS = { ICCP: 'colour profile', EXIF: 'EXIF data' }

/** Reads a lossy or lossless WebP file, upright. WebP stores grey as colour, so a colourless picture is given as grey. */
export async function readWebp(bytes: Uint8Array): Promise<Image> {
  const chunks = new Map<string, Uint8Array>()
  for (const { id, start, size } of chunksOf(sourceOf(bytes.subarray(0, 8 + viewOf(bytes).getUint32(4, true))), true)) {
    if (start + size > bytes.length) throw truncated('WebP', `it ends after ${bytes.length} bytes`)
    if (id === 'ANIM') throw unreadable('an animated WebP image', 'webpmux -get frame 1 FILE -o out.webp')
    if (/^[A-Z][A-Z\d ]{3}$/.test(id) && !chunks.has(id)) chunks.set(id, bytes.subarray(start, start + size))
  }
  const { width, height } = sizeOf(chunks)
  checkImageSize(width, height)
  requireWebAssembly('WebP')
  const { decodeRgba } = await import('./libwebp')
  const samples = await decodingAsync('WebP', () => decodeRgba(bytes))
  if (samples?.length !== 4 * width * height) throw damaged('WebP', 'libwebp cannot decode it')

  const rgba = { width, height, channels: 4, peak: 255, samples }
  const exif = chunks.get('EXIF')
  const orientation = exif ? exifOrientation(tagAt(exif, 0, 4) === 'Exif' ? exif.subarray(6) : exif) : 1
  const extras = Object.entries(EXTRAS).flatMap(([id, name]) => (chunks.has(id) ? [name] : []))
  return { ...upright(greyIfColourless(isOpaque(samples) ? withoutAlpha(rgba) : rgba), orientation), extras }
}

/** Both kinds of picture give each side in 14 bits. */
function sizeOf(chunks: Map<string, Uint8Array>): { width: number; height: number } {
  const [lossy, lossless] = [chunks.get('VP8 '), chunks.get('VP8L')]
  if (lossy && lossy.length >= 10) {
    return { width: viewOf(lossy).getUint16(6, true) & 0x3fff, height: viewOf(lossy).getUint16(8, true) & 0x3fff }
  }
  if (!lossless || lossless.length < 5) throw truncated('WebP', 'it has no picture')
  const sides = viewOf(lossless).getUint32(1, true)
  return { width: (sides & 0x3fff) + 1, height: ((sides >> 14) & 0x3fff) + 1 }
}

function isOpaque(rgba: Uint8Array): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false
  return true
}
