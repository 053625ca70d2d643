// geotiff's own LZW and PackBits grow an array without bound, so a damaged file can end the process. These fill a buffer
// of the size that the block should have, and give as much of it as they filled.

const [CLEAR, END, FIRST_FREE, MOST_CODES] = [256, 257, 258, 4096]

/** TIFF's LZW: codes of 9 to 12 bits, high bits first. Each new code stands for a stretch of the output so far. */
export function expandLzw(input: Uint8Array, output: Uint8Array): Uint8Array {
  const starts = new Uint32Array(MOST_CODES)
  const lengths = new Uint16Array(MOST_CODES)
  let free = FIRST_FREE
  let filled = 0
  for (let bit = 0; filled < output.length;) {
    // The entry that the last code began is already counted, which makes the width grow one code early, as TIFF's does.
    const width = Math.min(12, 32 - Math.clz32(free))
    if (bit + width > 8 * input.length) break
    const at = Math.floor(bit / 8)
    const code =
      (((input[at] << 16) | (input[at + 1] << 8) | input[at + 2]) >> (24 - width - (bit % 8))) & ((1 << width) - 1)
    bit += width
    if (code === END || code >= free) break
    if (code === CLEAR) {
      free = FIRST_FREE
      continue
    }

    const start = filled
    if (code < CLEAR) output[filled++] = code
    else for (let from = starts[code], end = from + lengths[code]; from < end; from++) output[filled++] = output[from]
    // The next entry is this stretch and the byte that will follow it.
    if (free < MOST_CODES) {
      starts[free] = start
      lengths[free++] = filled - start + 1
    }
  }
  return output.subarray(0, filled)
}

/** PackBits: a count n below 128 copies n + 1 bytes, and one above it repeats a byte 257 − n times. */
export function expandPackBits(input: Uint8Array, output: Uint8Array): Uint8Array {
  let filled = 0
  for (let at = 0; at + 1 < input.length && filled < output.length;) {
    const count = input[at++]
    if (count < 128) for (const end = Math.min(input.length, at + count + 1); at < end;) output[filled++] = input[at++]
    if (count > 128) output.fill(input[at++], filled, (filled += 257 - count))
  }
  return output.subarray(0, filled)
}
