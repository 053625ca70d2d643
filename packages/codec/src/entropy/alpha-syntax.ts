// An alpha channel is mostly runs of a few values, and a pixel that was transparent must stay so. It is coded without
// loss: a row repeats the one above, or each sample is one of three likely values, or else differs from a prediction.
import { damaged } from '../file/damaged'
import type { ImageFormat } from '../media'
import { LogisticModel } from './logistic-model'
import { MagnitudeSyntax } from './magnitude-syntax'
import { EVEN_ODDS, type BitCoder } from './range-coder'

/** Gives the alpha of a pixel to the encoder, or takes it from the decoder. */
export interface AlphaRows {
  /** Fills the row from index 1 with what is to be written. */
  supply?(y: number, row: Int32Array): void
  accept?(y: number, row: Int32Array): void
}

/** The activity of a difference of 1 among the neighbours. */
const ACTIVITY = 4

/** Writes or reads the alpha of a picture. */
export function codeAlpha(coder: BitCoder, { width, height, peak }: ImageFormat, rows: AlphaRows): void {
  const repeats = new LogisticModel(1)
  const matches = new LogisticModel(128)
  const differences = new MagnitudeSyntax(coder)
  // A row has one sample more at each end. All that lies outside the picture is opaque.
  let [twoAbove, above, row] = [0, 1, 2].map(() => new Int32Array(width + 2).fill(peak))
  for (let y = 0; y < height; y++) {
    rows.supply?.(y, row)
    const isRepeat = repeats.code(coder, +(rows.supply !== undefined && row.every((a, x) => a === above[x])), 0, 0, 0)
    if (isRepeat) row.set(above)
    for (let x = 1; !isRepeat && x <= width; x++) {
      const left = row[x - 1]
      const up = above[x]
      const corner = above[x - 1]
      const ahead = above[x + 1]
      const near = +(left === up) + 2 * +(left === corner) + 4 * +(left === ahead)
      const wide = near + 8 * +(left === twoAbove[x]) + 16 * +(left === row[Math.max(0, x - 2)])
      const kind = left === 0 ? 0 : left === peak ? 1 : 2
      const opposite = left === peak ? 0 : peak
      if (matches.code(coder, +(row[x] === left), 3 * near, 3 * wide, 3 * kind)) {
        row[x] = left
      } else if (up !== left && matches.code(coder, +(row[x] === up), 3 * near + 1, 3 * wide + 1, 3 * kind + 1)) {
        row[x] = up
      } else if (
        up !== opposite &&
        matches.code(coder, +(row[x] === opposite), 3 * near + 2, 3 * wide + 2, 3 * kind + 2)
      ) {
        row[x] = opposite
      } else {
        const prediction = Math.max(0, Math.min(peak, left + up - corner))
        const difference = row[x] - prediction
        differences.expect(ACTIVITY * (Math.abs(left - corner) + Math.abs(up - corner) + Math.abs(ahead - up)), 0, 0, 0)
        const size = differences.code(Math.abs(difference), 0)
        const value = prediction + (size > 0 && coder.code(+(difference < 0), EVEN_ODDS) ? -size : size)
        if (value < 0 || value > peak) throw damaged(`an alpha is ${value}`)
        row[x] = value
      }
    }
    rows.accept?.(y, row)
    ;[twoAbove, above, row] = [above, row, twoAbove]
  }
}
