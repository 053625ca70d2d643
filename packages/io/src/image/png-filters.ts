// A PNG stores each byte of a row as its difference from a prediction. The row's first byte names the predictor.

import { damaged } from '../errors'

const [NONE, LEFT, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4]

/** The rows without their first bytes, and with the predictions added back. `step` is the bytes in a pixel. */
export function unfilter(filtered: Uint8Array, rowBytes: number, step: number): Uint8Array {
  const height = filtered.length / (rowBytes + 1)
  const rows = new Uint8Array(height * rowBytes)
  let above = new Uint8Array(rowBytes)
  for (let y = 0, from = 0; y < height; y++) {
    const filter = filtered[from++]
    const row = rows.subarray(y * rowBytes, (y + 1) * rowBytes)
    row.set(filtered.subarray(from, (from += rowBytes)))
    addPredictions(filter, row, above, step)
    above = row
  }
  return rows
}

function addPredictions(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter === LEFT) {
    for (let at = step; at < row.length; at++) row[at] += row[at - step]
  } else if (filter === UP) {
    for (let at = 0; at < row.length; at++) row[at] += above[at]
  } else if (filter === AVERAGE) {
    for (let at = 0; at < step; at++) row[at] += above[at] >> 1
    for (let at = step; at < row.length; at++) row[at] += (row[at - step] + above[at]) >> 1
  } else if (filter === PAETH) {
    for (let at = 0; at < step; at++) row[at] += above[at]
    for (let at = step; at < row.length; at++) row[at] += paeth(row[at - step], above[at], above[at - step])
  } else if (filter !== NONE) {
    throw damaged('PNG', `there is no filter ${filter}`)
  }
}

/** The neighbour that is nearest to left + up − corner. */
function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner)
  const fromUp = Math.abs(left - corner)
  const fromCorner = Math.abs(left + up - 2 * corner)
  return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner
}
