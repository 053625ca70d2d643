import type { Warn } from '../content'
import { roleOf } from './comments'
import { DECISIVE, isUnlike, labelOf, signsOfFooter } from './edges'
import { holdsValue, type Pattern } from './pattern'
import { RowList, type Row, type Sheet } from './rows'
import { isStatistic } from './vocabulary'

/** Summaries and notes are looked for in this many rows at the end. */
const FOOTER_ROWS = 32

/** Where a table's data lies. */
export interface Block {
  pattern: Pattern
  firstLine: number
  /** Whether its end was given, so that there is no footer to look for. */
  isEndKnown: boolean
}

/** Calls `visit` for each row of data, and then warns of the rows that were left out or taken on a guess. */
export function eachDataRow(sheet: Sheet, block: Block, visit: (row: Row) => void, warn: Warn): void {
  const { pattern, firstLine, isEndKnown } = block
  const notes = new Notes()
  let taken = 0
  const take = (row: Row): void => {
    if (taken > 0 && row.blanksAbove > (pattern.width === 1 ? 0 : 1)) notes.afterBlank.add(row)
    if (row.mark) notes.marked.add(row)
    if (taken > 0 && !isEndKnown && pattern.width > 1 && isStatistic(row.cells[0])) {
      if (isUnlike(row.cells[0], pattern)) return notes.footer.add(row)
      if (!notes.isTableOfStatistics) notes.doubtful.add(row)
    }
    taken++
    visit(row)
  }

  // The last rows are held back until it is known that they are the last.
  let held: Row[] = []
  let blanksAboveComments = 0
  sheet.eachRow((row) => {
    const role = row.mark ? roleOf(row, pattern) : 'data'
    if (role === 'commented out') notes.commented.add(row)
    row.blanksAbove += blanksAboveComments
    blanksAboveComments = role === 'data' ? 0 : row.blanksAbove
    if (role !== 'data' || row.line < firstLine) return
    if (taken === 0 && held.length === 0) notes.isTableOfStatistics = isStatistic(row.cells[0])
    if (held.push(row) < 2 * FOOTER_ROWS) return
    for (let at = 0; at < FOOTER_ROWS; at++) take(held[at])
    held = held.slice(FOOTER_ROWS)
  })

  const hasNoFooter = isEndKnown || notes.isTableOfStatistics
  const signs = held.map((row, at) => (hasNoFooter || at === 0 ? 0 : signsOfFooter(row, held[at + 1], pattern)))
  const end = startOfFooter(held, signs, pattern)
  held.slice(0, end).forEach(take)
  if (signs[end - 1] > 0 && holdsValue(held[end - 1].cells, pattern) && !isStatistic(held[end - 1].cells[0])) {
    notes.doubtful.add(held[end - 1])
  }
  held.slice(end).forEach((row) => notes.footer.add(row))
  notes.report(warn)
}

/** A footer begins with a row that has decisive signs. All later rows show a sign, or most after a statistic. */
function startOfFooter(rows: Row[], signs: number[], pattern: Pattern): number {
  let start = rows.length
  for (let at = rows.length - 1, withSigns = 0; at > 0 && (signs[at] > 0 || labelOf(rows[at], pattern)); at--) {
    if (signs[at] > 0) withSigns++
    else if (pattern.lead !== 'words' && holdsValue(rows[at].cells, pattern)) break
    const needed = isStatistic(labelOf(rows[at], pattern)) ? Math.floor((rows.length - at) / 2) + 1 : rows.length - at
    if (signs[at] >= DECISIVE && withSigns >= needed) start = at
  }
  return start
}

class Notes {
  readonly marked = new RowList()
  readonly commented = new RowList()
  readonly footer = new RowList()
  readonly doubtful = new RowList()
  readonly afterBlank = new RowList()
  /** Where the very first row is "Mean" or the like, such words are the data. */
  isTableOfStatistics = false

  report(warn: Warn): void {
    const tell = (rows: RowList, what: string): void => {
      if (rows.count > 0) warn(`${rows.were} ${what}`)
    }
    tell(this.marked, 'taken as data despite the comment mark. If it marks comments, give it as `comment`.')
    tell(this.commented, 'left out as commented out. If the mark is part of the data, set `comment` to none.')
    // In a single column, a blank row may have been a missing sample. Among more, several may divide two tables.
    tell(this.afterBlank, 'joined to the data above. Blank rows in between were skipped.')
    tell(this.doubtful, 'taken as data, but may be a summary. To settle it, set `lastLine` to the last line of data.')
    tell(this.footer, 'left out, as a summary or a note. To settle it, set `lastLine` to the last line of data.')
  }
}
