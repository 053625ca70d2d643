import { quote, refusal } from '../errors'
import { countLines, eachLine } from '../text/lines'
import { splitLine, splitRecord } from './cells'
import { markOf } from './comments'

/** A quoted cell that is still open after this many lines was never meant as one. */
const MOST_LINES_IN_CELL = 2000

/** One row of a table, with its cells trimmed and unquoted. */
export interface Row {
  /** The line it begins on, counted from 1. */
  line: number
  /** As the file has it. */
  text: string
  cells: string[]
  /** The comment mark that it begins with, if any. Whether it is a comment depends on the table around it. */
  mark?: string
  /** How many blank rows lie between it and the row before. */
  blanksAbove: number
}

/** The rows of a text file or of a worksheet, which can be gone through any number of times. */
export interface Sheet {
  delimiter: string
  /** No fewer than it has. */
  mostRows: number
  /** Calls `visit` for each row that is not blank, until it returns `false`. */
  eachRow(visit: (row: Row) => boolean | void): void
}

/** A stretch of a file's lines, counted from 1. */
export interface LineRange {
  first: number
  last: number
}

/** The rows in some lines of delimited text. A given `comment` mark is certain, so its lines are passed over. */
export function textSheet(text: Uint8Array, delimiter: string, range: LineRange, comment: string | undefined): Sheet {
  function eachRow(visit: (row: Row) => boolean | void): void {
    let blanksAbove = 0
    let open: { line: number; text: string } | undefined
    eachLine(text, (source, line) => {
      if (line < range.first) return true
      if (line > range.last || (open && line > open.line + MOST_LINES_IN_CELL)) return false
      if (!open && comment && source.trimStart().startsWith(comment)) return true
      const mark = open || comment !== undefined ? undefined : markOf(source, delimiter)
      const start = open?.line ?? line
      const whole = open ? `${open.text}\n${source}` : source
      // A stray quote in a comment must not swallow the lines after it.
      const cells = mark
        ? splitLine(whole, delimiter)
        : open && !source.includes('"')
          ? undefined
          : splitRecord(whole, delimiter)
      open = cells ? undefined : { line: start, text: whole }
      if (!cells) return true
      if (!mark && isBlank(whole, cells)) return void blanksAbove++
      const row = { line: start, text: whole, cells, mark, blanksAbove }
      blanksAbove = 0
      return visit(row)
    })
    if (open) throw refusal('ERR_CELL', `Line ${open.line} opens a quoted cell that is not closed properly.`)
  }
  return { delimiter, mostRows: countLines(text), eachRow }
}

function isBlank(text: string, cells: string[]): boolean {
  if (cells[0] !== '' || cells.some(Boolean)) return false
  // A lone quoted cell with nothing in it is how pandas writes a gap in a single column.
  return cells.length > 1 || text.trim() === ''
}

/** Rows that a warning will name. However many there are, it remembers only the first few. */
export class RowList {
  private readonly runs: LineRange[] = []
  private readonly texts: string[] = []
  private unnamed = 0
  count = 0

  constructor(rows: readonly Row[] = []) {
    rows.forEach((row) => this.add(row))
  }

  add({ line, text }: Row): void {
    const run = this.runs.at(-1)
    if (this.count++ < 3) this.texts.push(quote(text.trim().replace(/\s+/g, ' ')))
    if (run?.last === line - 1) run.last = line
    else if (this.runs.length < 10) this.runs.push({ first: line, last: line })
    else this.unnamed++
  }

  /** The beginning of a sentence, such as `Lines 10 and 11 ("Mean,2", "Std,3") were`. */
  get were(): string {
    const parts = this.runs.flatMap(({ first, last }) =>
      last > first + 1 ? [`${first} to ${last}`] : [...new Set([`${first}`, `${last}`])],
    )
    if (this.unnamed > 0) parts.push(`${this.unnamed} more`)
    const lines = parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts[0]
    const texts = [...this.texts, ...(this.count > this.texts.length ? ['…'] : [])].join(', ')
    return this.count === 1 ? `Line ${lines} (${texts}) was` : `Lines ${lines} (${texts}) were`
  }
}
