// "P1" to "P6" begin a Netpbm picture, and are also what people call their pressures, probes and participants.

import { tagAt } from '../bytes'
import type { ReadOptions, Warn } from '../content'

const SAMPLE_BYTES = 4096

/** Whether a file with a Netpbm signature is a table after all. */
export function isTableNamedP(bytes: Uint8Array, { headerLine }: ReadOptions, warn: Warn): boolean {
  const start = tagAt(bytes, 0, SAMPLE_BYTES)
  if (/[^\t\n\r -~]/.test(start)) return false
  if (headerLine !== undefined || /^P\d[ \t][^\n\r#]*[\n\r]+[A-Za-z]+\d*[ \t]+[-\d]/.test(start)) return true
  // Otherwise it must be one column under that name. No program writes a picture's width and height on two lines.
  const [name, ...lines] = start.trim().split(/\s*[\n\r]\s*/)
  if (name.length > 2 || !lines.every((line) => /^[-+.,\deE]+$/.test(line))) return false
  const isPicture = fillsPicture(bytes, name, lines.map(Number))
  if (isPicture)
    warn(`Line 1, "${name}", was taken to begin a Netpbm picture. If it names a column, set \`headerLine\` to 1.`)
  else warn(`Line 1, "${name}", was taken for a column's name: the numbers below it do not make a Netpbm picture.`)
  return !isPicture
}

/** Whether there are exactly as many samples as the first numbers would promise, and none too large. */
function fillsPicture(bytes: Uint8Array, name: string, numbers: number[]): boolean {
  const [width, height, peak] = numbers
  let digits = 0
  let words = 0
  for (let at = 2; at < bytes.length; at++) {
    if (bytes[at] > 32) digits++
    if (bytes[at] > 32 && bytes[at - 1] <= 32) words++
  }
  if (!numbers.every((number) => Number.isInteger(number) && number >= 0)) return false
  if (name === 'P1') {
    const areBits = numbers.slice(2).every((number) => /^[01]+$/.test(`${number}`) || number > 1e20)
    return areBits && digits - `${width}${height}`.length === width * height
  }
  const samples = width * height * (name === 'P3' ? 3 : 1)
  return name <= 'P3' && words - 3 === samples && numbers.slice(3).every((number) => number <= peak)
}
