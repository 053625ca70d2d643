import { tagAt, viewOf } from './bytes'
import type { ByteSource } from './source'

/** One chunk of a WAV, AIFF or WebP file. */
export interface Chunk {
  id: string
  start: number
  /** As declared, so it may reach past the end of the file. */
  size: number
}

/** The chunks after a file's first twelve bytes. The caller may correct a chunk's size before it asks for the next. */
export function* chunksOf(source: ByteSource, little: boolean): Generator<Chunk> {
  for (let at = 12; at + 8 <= source.size;) {
    const header = source.read(at, 8)
    const chunk = { id: tagAt(header, 0, 4), start: at + 8, size: viewOf(header).getUint32(4, little) }
    yield chunk
    at = chunk.start + chunk.size + (chunk.size % 2)
  }
}
