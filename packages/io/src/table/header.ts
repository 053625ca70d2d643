import { WHITESPACE } from './cells'
import { cellsAfterMark } from './comments'
import { isUnlike, labelOf } from './edges'
import { countsFrom, isLabel, isMissing, isNumber } from './numbers'
import { isFull, leadOf, underNumbers, type Pattern } from './pattern'
import type { Row } from './rows'
import { isDetailWord, isHeadingWord } from './vocabulary'

/** The rows that name a table's columns. */
export interface Header {
  /** The row of names first, then the others, such as units. */
  rows: Row[]
  /** The lowest of them. */
  last: Row
  /** Each row's cells, lined up with the columns. */
  labels: string[][]
  /** Whether its names are numbers, or were moved to fit the columns. */
  isGuess: boolean
  /** Whether the first column holds row names that only look like numbers. */
  hasRowNames: boolean
}

/** Whether a row has words, and no numbers, where the table has numbers. A row of units may have a dash for none. */
export function isHeader(cells: string[], pattern: Pattern): boolean {
  const names = withUnitsAttached(cells, pattern)
  if (!isFull(names, pattern) || (pattern.delimiter === WHITESPACE && names.length > pattern.width)) return false
  const above = underNumbers(names, pattern)
  return above.some(isLabel) && above.every((cell) => cell === '' || isLabel(cell) || isMissing(cell))
}

/** Whether a row is such as pandas' ",0,1": whole numbers for names, and over the labels no name or a plain word. */
export function isNumberedHeader(rows: Row[], at: number, pattern: Pattern): boolean {
  const [corner, ...names] = rows[at].cells
  const isFirst = at === 0 || !rows[at - 1].cells.some(isNumber) || rows[at].blanksAbove > 0
  if (!isFirst || !rows[at + 1]?.cells[0] || names.length + 1 !== pattern.width || names.length === 0) return false
  if (at > 0 && rows[at].blanksAbove === 0 && isHeader(rows[at - 1].cells, pattern)) return false
  if (pattern.lead === 'number') return corner === '' && countsFrom(0, names)
  if (corner === '') return names.every((name) => /^\d+$/.test(name))
  return (
    pattern.lead === 'time' &&
    isLabel(corner) &&
    isUnlike(corner, pattern) &&
    !isDetailWord(corner) &&
    countsFrom(0, names)
  )
}

/** Whether the first of a table's rows counts up as column names do: from 0, or from anywhere above fractions. */
export function mayBeHeader([first, ...rest]: Row[], pattern: Pattern): boolean {
  const names = underNumbers(first.cells, pattern)
  if (rest.length === 0 || !/^\d+$/.test(names[0]) || !countsFrom(Number(names[0]), names)) return false
  const hasFractions = rest.some(({ cells }) => underNumbers(cells, pattern).some((cell) => /[.,]/.test(cell)))
  if (names.length > 1) return hasFractions || (names[0] === '0' && pattern.delimiter !== WHITESPACE)
  return names[0] === '0' && pattern.width === 1 && rest[0].cells[0] !== '1'
}

/** As "about 1.5" does, in the only numeric column. */
export function mentionsNumber({ cells }: Row, pattern: Pattern): boolean {
  return pattern.numeric.length === 1 && underNumbers(cells, pattern)[0].split(' ').some(isNumber)
}

/** The last run of rows, between two indices, that could name the columns. */
export function headerAbove(rows: Row[], from: number, dataAt: number, pattern: Pattern): Header | undefined {
  const data = rows.slice(dataAt)
  if (dataAt > from && isNumberedHeader(rows, dataAt - 1, pattern)) {
    return { ...headerOf([rows[dataAt - 1]], data, pattern), isGuess: true }
  }
  if (dataAt > from && isOneShort(rows[dataAt - 1], data, pattern) && rows[dataAt].blanksAbove === 0) {
    return headerOf([rows[dataAt - 1]], data, pattern)
  }

  let end = dataAt
  while (end > from && !isHeader(rows[end - 1].cells, pattern)) end--
  if (end === from) return undefined
  let start = end - 1
  while (start > from && rows[start].blanksAbove === 0 && isHeader(rows[start - 1].cells, pattern)) start--
  if (end - start > 1 && isBadSample(rows[end - 2], rows[end - 1], rows[end], pattern)) end--
  if (start > 0 && rows[start].blanksAbove === 0 && numbersChannels(rows[start - 1], pattern)) start--
  const header = headerOf(rows.slice(start, end), data, pattern)
  const below = rows[end]
  return end + 1 < rows.length && closesHeader(below, pattern)
    ? { ...header, rows: [...header.rows, below], last: below }
    : header
}

/** Markdown and databases draw a rule under the names. A row of units may be all dashes, but has no label as data does. */
function closesHeader(row: Row, pattern: Pattern): boolean {
  if (/^[-=+|:\s]+$/.test(row.text) && /[-=]{3}/.test(row.text)) return true
  return pattern.lead !== 'number' && !row.cells[0] && row.cells.every((cell) => /^[-–—]?$/.test(cell))
}

/** The header that these rows make. The names are in the lowest that tells the columns apart and is not of units. */
export function headerOf(run: Row[], data: Row[], pattern: Pattern): Header {
  const candidates = run.filter((row) => !isUnits(row, pattern))
  const isDistinct = ({ cells }: Row): boolean => new Set(underNumbers(cells, pattern)).size === pattern.numeric.length
  const last = run[run.length - 1]
  const names = candidates.filter(isDistinct).at(-1) ?? candidates.at(-1) ?? last
  const rows = [names, ...run.filter((row) => row !== names)]
  const isShort = isOneShort(names, data, pattern)
  const labels = rows.map(({ cells }) => (isShort ? ['', ...cells] : withUnitsAttached(cells, pattern)))
  return { rows, last, labels, isGuess: isShort, hasRowNames: isShort && isQuoted(data[0]) }
}

/**
 * NumPy, MATLAB and gnuplot put the names in the last comment above the data. In "#,v" and "% RH" the mark belongs to
 * a name. Gives each reading that fits.
 */
export function namesInComment(comment: Row, pattern: Pattern): string[][] {
  const readings = [
    cellsAfterMark(comment, pattern.delimiter),
    ...(pattern.delimiter === WHITESPACE ? [] : [comment.cells]),
  ]
  return readings
    .map((cells) => withUnitsAttached(cells, pattern))
    .filter((cells) => cells.length === pattern.width && cells.every(isLabel))
}

/** Between spaces, "Time (s)" is one name. */
function withUnitsAttached(cells: string[], { delimiter, width }: Pattern): string[] {
  if (delimiter !== WHITESPACE || cells.length <= width) return cells
  return cells
    .join('\n')
    .replace(/\n(?=[[(])/g, ' ')
    .split('\n')
}

function isUnits({ cells }: Row, pattern: Pattern): boolean {
  return underNumbers(cells, pattern).every((cell) => cell === '' || isMissing(cell) || /^[[(].*[\])]$/.test(cell))
}

function isQuoted({ text }: Row): boolean {
  return text.trimStart().startsWith('"')
}

/** R gives no name to the column of row names, and leaves no empty cell for it either. */
function isOneShort(header: Row, data: Row[], pattern: Pattern): boolean {
  const { cells } = header
  if (cells.length !== pattern.width - 1 || !cells.every(isLabel) || data.length === 0) return false
  const leads = data.map((row) => row.cells[0])
  const areRowNames =
    new Set(leads).size === leads.length && (pattern.lead !== 'number' || leads.every((lead) => /^\d+$/.test(lead)))
  if (!areRowNames || !data.some((row) => row.cells[cells.length])) return false
  if (isQuoted(header) && isQuoted(data[0]) && pattern.lead === 'number') return true
  // Otherwise the name that is missing may as well be the last, or the line may be a title.
  return !isFull(cells, pattern) && (cells.length > 1 || isQuoted(header) || countsFrom(1, leads))
}

/** An oscilloscope numbers its channels above their units, as in "x-axis,2,4". */
function numbersChannels(row: Row, pattern: Pattern): boolean {
  const numbers = row.cells.slice(1)
  const label = labelOf(row, pattern)
  const areChannels = numbers.every((cell) => /^\d+$/.test(cell)) && new Set(numbers).size === numbers.length
  return (
    (pattern.width > 2 || (pattern.lead === 'number' && /^[1-8]$/.test(numbers[0]))) &&
    row.cells.length === pattern.width &&
    label !== '' &&
    !isDetailWord(label) &&
    areChannels
  )
}

/**
 * With one numeric column, a first sample that is not a number looks like a header's second row. It is left in the
 * data, where it is an error, unless something says that it is no sample.
 */
function isBadSample(upper: Row, lower: Row, next: Row, pattern: Pattern): boolean {
  if (pattern.numeric.length > 1 || isUnits(lower, pattern) || next.blanksAbove > 0) return false
  const label = pattern.width > 1 && pattern.lead !== 'number' ? leadOf(lower.cells) : ''
  if (isUnlike(label, pattern) || isHeadingWord(label)) return false
  // A row of data would have a date or a time where the next one does.
  const lacksTime = (cell: string, at: number): boolean =>
    /^\d/.test(cell) && !isNumber(cell) && !/\d/.test(lower.cells[at] ?? '0')
  if (next.cells.some(lacksTime)) return false
  if (mentionsNumber(lower, pattern)) return !isDetailWord(underNumbers(lower.cells, pattern)[0])
  const isTitle = upper.cells.length === 1 || upper.cells.length !== lower.cells.length || upper.cells.includes('')
  return !isTitle && !isDetailWord(labelOf(upper, pattern))
}
