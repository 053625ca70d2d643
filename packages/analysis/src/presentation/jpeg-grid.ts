/** @internal The side of a JPEG file's blocks. */
export const JPEG_SIDE = 8

/** How a study cuts a signal, with a length for each axis. */
interface Cut {
  readonly shape: readonly number[]
  readonly block: readonly number[]
  readonly offset: number
}

/**
 * @internal Whether, on some axis, the blocks' edges fall on those of the JPEG file that the signal came from.
 * `jpegOffsets` says where that file's first whole block begins.
 */
export function isOnJpegGrid({ jpegOffsets }: { jpegOffsets?: number[] }, { shape, block, offset }: Cut): boolean {
  const isAligned = (start: number, axis: number): boolean => {
    const side = block[axis]
    const isCut = side > 1 && side < shape[axis] - offset
    return isCut && (side % JPEG_SIDE === 0 || JPEG_SIDE % side === 0) && (offset - start) % JPEG_SIDE === 0
  }
  return jpegOffsets?.some(isAligned) ?? false
}
