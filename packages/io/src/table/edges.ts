// At the edges of the block, a row can have a number in the right place and still be no sample: "Sample rate,8000"
// above it, or "Mean,2.14" below. So the signs against such a row are counted: a label of another kind than the
// data's, a telling word, a blank line or a header between it and the data. With two signs it is left out, and with
// one it is kept. Either way a warning names it.

import { WHITESPACE } from './cells'
import { isLabel } from './numbers'
import { holdsValue, isFull, isTime, leadOf, shapeOf, underNumbers, type Pattern } from './pattern'
import type { Row } from './rows'
import { isDetailWord, isStatistic, isSummaryWord } from './vocabulary'

/** This many signs put a row outside the block. */
export const DECISIVE = 2

/** The words that a row begins with, or `''`. */
export function labelOf({ cells }: Row, { delimiter }: Pattern): string {
  const lead = leadOf(cells)
  if (!isLabel(lead) && !isSummaryWord(lead)) return ''
  if (delimiter !== WHITESPACE) return lead
  const end = cells.findIndex((cell, at) => at > 0 && !isLabel(cell))
  return cells.slice(0, end < 0 ? undefined : end).join(' ')
}

/** Whether a row's label is of another kind than those of the data. */
export function isUnlike(label: string, { lead, labelShapes }: Pattern): boolean {
  if (label === '' || lead === 'words') return false
  if (lead !== 'serial') return lead === 'number' || !isTime(label)
  return !/\d/.test(label) || (labelShapes.size === 1 && !labelShapes.has(shapeOf(label)) && !label.startsWith('#'))
}

function count(...signs: boolean[]): number {
  return signs.filter(Boolean).length
}

function isTooWide({ cells }: Row, { width }: Pattern): boolean {
  return cells.slice(width).some(Boolean)
}

/** The signs that a row near the top is a detail of the recording, apart from what follows it. */
export function signsOfDetail(row: Row, above: Row | undefined, pattern: Pattern, isUnderHeader: boolean): number {
  const label = labelOf(row, pattern)
  const unlike = isUnlike(label, pattern)
  const isCommonWord = 2 * [...pattern.labelShapes].filter(isDetailWord).length > pattern.labelShapes.size
  const isTelling = isDetailWord(label) && !isCommonWord
  return count(
    unlike,
    unlike && pattern.lead === 'time' && !isUnderHeader,
    isTelling,
    isTelling && above !== undefined && isDetailWord(labelOf(above, pattern)),
    Boolean(row.mark) && !isUnderHeader,
    label !== '' && isTooWide(row, pattern),
    !isFull(row.cells, pattern) && !isUnderHeader,
  )
}

/** The signs that a row near the end is a summary or a note. */
export function signsOfFooter(row: Row, next: Row | undefined, pattern: Pattern): number {
  const { cells, text, blanksAbove } = row
  const label = labelOf(row, pattern)
  if (label === '') {
    const lacksLabel = !next && cells[0] === '' && pattern.width > 1 && pattern.isFirstFilled
    const replacesTime = pattern.times.some((column) => isStatistic(cells[column] ?? ''))
    const isTelling = replacesTime || (!next && cells.some(isStatistic))
    return count(lacksLabel, lacksLabel && blanksAbove > 0, isTelling, replacesTime)
  }
  const isTelling = isSummaryWord(label) && !(row.mark && pattern.lead !== 'number')
  // In a single column, any bad sample is a word in place of a number.
  const unlike = isUnlike(label, pattern) && pattern.width > 1
  const isNote = !holdsValue(cells, pattern) && (/\p{L}:(?:\s|$)/u.test(text) || /\S+ \S+ \S/.test(label))
  const lacksNumbers =
    !holdsValue(cells, pattern) && (!isFull(cells, pattern) || underNumbers(cells, pattern).length > 1)
  return count(
    isTelling,
    isStatistic(label),
    isTelling && (pattern.width === 1 || (next !== undefined && isSummaryWord(labelOf(next, pattern)))),
    unlike,
    blanksAbove > 0 && (isTelling || unlike || !holdsValue(cells, pattern)),
    isNote,
    isNote,
    lacksNumbers,
  )
}
