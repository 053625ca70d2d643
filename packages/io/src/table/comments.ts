// "#" begins a comment in one file and a colour, a serial number or a column's name in the next. So a line that begins
// with a comment mark is a comment only if it is no row of the table.

import { splitLine, WHITESPACE } from './cells'
import { isMissing } from './numbers'
import { fits, shapeOf, type Pattern } from './pattern'
import type { Row } from './rows'

/** Those of NumPy, R and gnuplot; MATLAB; SoX; Touchstone; C; and a Markdown fence. */
const MARK = /^\s*(#+|%+|;+|!|\/\/|```)/

/** The comment mark that a line begins with. A spreadsheet's `#N/A` is not a comment but a gap. */
export function markOf(line: string, delimiter: string): string | undefined {
  const mark = MARK.exec(line)?.[1]
  if (mark === undefined || mark[0] === delimiter) return undefined
  return isMissing(line.trimStart().split(/[\s,;|]/, 1)[0]) ? undefined : mark
}

/** Whether its mark stands apart, as it does before a remark and seldom in a name. */
export function isRemark(line: string, mark: string): boolean {
  return !/\S/.test(line.trimStart().charAt(mark.length))
}

/** The cells that follow a row's mark. */
export function cellsAfterMark({ text, mark = '' }: Row, delimiter: string): string[] {
  return splitLine(text.trimStart().slice(mark.length).replace(/^ +/, ''), delimiter)
}

/** What a row is that begins with a comment mark. It is `'commented out'` if it would be data but for the mark. */
export function roleOf(row: Row, pattern: Pattern): 'data' | 'commented out' | 'comment' {
  const isRow = (cells: string[]): boolean => fits(cells, pattern) && !cells.slice(pattern.width).some(Boolean)
  const rest = cellsAfterMark(row, pattern.delimiter)
  if (!isRow(row.cells)) return isRow(rest) ? 'commented out' : 'comment'
  // The mark lies in a column of labels.
  if (pattern.labelShapes.has(shapeOf(row.cells[0])) && !isRemark(row.text, row.mark!)) return 'data'
  if (/\d/.test(rest[0]) && pattern.labelShapes.has(shapeOf(rest[0]))) return 'commented out'
  if (!isRemark(row.text, row.mark!)) return 'data'
  const mayBeLabel = pattern.delimiter !== WHITESPACE && (row.mark !== '#' || /^\d*$/.test(rest[0]))
  return mayBeLabel ? 'data' : 'commented out'
}
