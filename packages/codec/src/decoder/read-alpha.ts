import { codeAlpha } from '../entropy/alpha-syntax'
import { RangeDecoder } from '../entropy/range-coder'
import { damaged } from '../file/damaged'
import type { DecodedImage } from '../media'

/** Decodes the last channel of an image into its samples. */
export function readAlpha(stream: Uint8Array, image: DecodedImage): void {
  const { width, channels, samples } = image
  const coder = new RangeDecoder(stream)
  codeAlpha(coder, image, {
    accept(y, row) {
      for (let x = 1; x <= width; x++) samples[(y * width + x) * channels - 1] = row[x]
    },
  })
  if (coder.position < stream.length) throw damaged(`${stream.length - coder.position} bytes follow the last alpha`)
}
