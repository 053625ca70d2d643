import crc32 from 'crc-32'
import { bytesOf, concatenate, tagAt, viewOf, type FreshBytes } from '../bytes'
import { damaged, truncated } from '../errors'

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]

/** One chunk of a PNG file. */
export interface Chunk {
  type: string
  data: Uint8Array
}

/** The chunks from the header to the end marker. */
export function splitChunks(bytes: Uint8Array): Chunk[] {
  const view = viewOf(bytes)
  const chunks: Chunk[] = []
  for (let at = SIGNATURE.length; chunks.at(-1)?.type !== 'IEND';) {
    const end = at + 12 > bytes.length ? Infinity : at + 12 + view.getUint32(at)
    if (end > bytes.length) throw truncated('PNG', `it ends after ${bytes.length} bytes, before its end marker`)
    const [type, whole] = [tagAt(bytes, at + 4, 4), bytes.subarray(at, end)]
    chunks.push({ type, data: whole.subarray(8, -4) })
    // A lower-case first letter marks a chunk that the picture does not depend on.
    if (/^[A-Z]/.test(type) && checksum(whole) !== view.getInt32(end - 4)) {
      throw damaged('PNG', `the checksum of the chunk at byte ${at} is wrong`)
    }
    at = end
  }
  if (chunks[0].type !== 'IHDR' || chunks[0].data.length !== 13) throw damaged('PNG', 'it does not begin with a header')
  return chunks
}

/** A PNG file of the given chunks. */
export function joinChunks(chunks: readonly Chunk[]): FreshBytes {
  return concatenate([Uint8Array.from(SIGNATURE), ...chunks.map(wholeChunk)])
}

/** Its length, type, data and checksum. */
function wholeChunk({ type, data }: Chunk): Uint8Array {
  const whole = new Uint8Array(data.length + 12)
  whole.set(bytesOf(type), 4)
  whole.set(data, 8)
  viewOf(whole).setUint32(0, data.length)
  viewOf(whole).setInt32(whole.length - 4, checksum(whole))
  return whole
}

function checksum(whole: Uint8Array): number {
  return crc32.buf(whole.subarray(4, -4))
}
