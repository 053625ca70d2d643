import Papa from 'papaparse'
import { bytesOf, concatenate, type FreshBytes } from '../bytes'

/** Rows are encoded in batches of about this many cells, because a string holds far less than a file does. */
const BATCH_CELLS = 65536

type Row = readonly (string | number | boolean | null | undefined)[]

/**
 * A UTF-8 CSV file. Numbers keep every digit, and text that a spreadsheet would run as a formula gets a leading `'`.
 *
 * @example
 * writeCsv([['transform', 'msae'], ['dct-2', 26.73]])
 */
export function writeCsv(rows: Iterable<Row>): FreshBytes {
  const parts: Uint8Array[] = []
  let batch: Row[] = []
  const flush = (): void => {
    parts.push(bytesOf(`${Papa.unparse(batch, { newline: '\n', escapeFormulae: /^[-=+@\t\r]/ })}\n`))
    batch = []
  }
  for (const row of rows) if (batch.push(row) * row.length >= BATCH_CELLS) flush()
  if (batch.length > 0) flush()
  return concatenate(parts)
}
