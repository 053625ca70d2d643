import { codeAlpha } from '../entropy/alpha-syntax'
import { RangeEncoder } from '../entropy/range-coder'
import type { ImageFormat } from '../media'

/** Codes the last channel of an image without loss, once it is rounded to integers. */
export function writeAlpha(format: ImageFormat, samples: ArrayLike<number>): Uint8Array {
  const { width, channels } = format
  const coder = new RangeEncoder()
  codeAlpha(coder, format, {
    supply(y, row) {
      for (let x = 1; x <= width; x++) row[x] = Math.round(samples[(y * width + x) * channels - 1])
    },
  })
  return coder.finish()
}
