// Papa Parse wants the whole text as one string, and cannot leave it open whether a line is a comment.

import { LIMITS } from '../limits'

/** Stands for any run of spaces and tabs. */
export const WHITESPACE = ' '

/** Stands for a file with one cell a line. */
export const NO_DELIMITER = '\n'

/** Splitting stops just past the limit, so that an endless line cannot fill the heap. */
const MOST_CELLS = /* @__PURE__ */ (() => LIMITS['columns in a table'] + 1)()

const SPACED_CELL = /"[^"]*"|'[^']*'(?![^ \t])|[^ \t]+/g

/** The cells of one line, trimmed and unquoted. A quote that is not closed is part of its cell. */
export function splitLine(line: string, delimiter: string, most = MOST_CELLS): string[] {
  return split(line, delimiter, false, most)!
}

/** The same, but `undefined` if the text ends inside a quoted cell, which then goes on in the next line. */
export function splitRecord(text: string, delimiter: string): string[] | undefined {
  return split(text, delimiter, true, MOST_CELLS)
}

function split(source: string, delimiter: string, mayGoOn: boolean, most: number): string[] | undefined {
  // MATLAB and Octave show a complex number as "1 + 2i".
  const text = delimiter === WHITESPACE ? source.replace(/(\d) +([-+]) +(?=[\d.][\d.e+-]*[ij]\b)/g, '$1$2') : source
  const isPlain = !/["'#]/.test(text)
  if (delimiter === NO_DELIMITER) return [isPlain ? text.trim() : tidy(text)]
  if (!isPlain) return delimiter === WHITESPACE ? splitSpaced(text, most) : splitQuoted(text, delimiter, mayGoOn, most)
  const cells = delimiter === WHITESPACE ? text.trim().split(/[ \t]+/, most) : text.split(delimiter, most)
  for (let at = 0; at < cells.length; at++) cells[at] = cells[at].trim()
  return cells
}

function splitSpaced(line: string, most: number): string[] {
  const remarkAt = line.search(/\s#(?:\s|$)/)
  const cells: string[] = []
  for (const [cell] of (remarkAt < 0 ? line : line.slice(0, remarkAt)).matchAll(SPACED_CELL)) {
    if (cells.push(tidy(cell)) === most) break
  }
  return cells
}

function splitQuoted(text: string, delimiter: string, mayGoOn: boolean, most: number): string[] | undefined {
  const cells: string[] = []
  for (let start = 0; start <= text.length && cells.length < most;) {
    while (text[start] === ' ') start++
    const isQuoted = text[start] === '"' || text[start] === "'"
    const closing = isQuoted ? closingQuote(text, start, delimiter) : 'stray'
    if (closing === 'open' && text[start] === '"' && mayGoOn) return undefined
    const next = text.indexOf(delimiter, typeof closing === 'number' ? closing : start)
    const end = next < 0 ? text.length : next
    const isClosed = typeof closing === 'number'
    cells.push(
      isClosed
        ? text
            .slice(start + 1, closing)
            .replaceAll('""', '"')
            .trim()
        : tidy(text.slice(start, end)),
    )
    start = end + 1
  }
  return cells
}

/** Where the quote that opens a cell is closed. It is `'stray'` if quotes follow, but none ends a cell. */
function closingQuote(text: string, opening: number, delimiter: string): number | 'open' | 'stray' {
  const quote = text[opening]
  let outcome: 'open' | 'stray' = 'open'
  for (let at = text.indexOf(quote, opening + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (quote === '"' && text[at + 1] === quote) {
      at++
      continue
    }
    let after = at + 1
    while (text[after] !== delimiter && (text[after] === ' ' || text[after] === '\t')) after++
    if (after === text.length || text[after] === delimiter) return at
    // Once the cell has run over a line end, it must close properly or not at all.
    if (text.lastIndexOf('\n', at) > opening) return 'open'
    outcome = 'stray'
    // An apostrophe is too common to look further.
    if (quote === "'") break
  }
  return outcome
}

/** Takes off quotes, and a remark after a number. `="1"` is how Excel is told to keep digits. */
function tidy(cell: string): string {
  const text = cell.trim()
  if (!/["'#]/.test(text)) return text
  const quoted = /^=?(["'])(.*)\1$/s.exec(text)
  if (quoted) return quoted[2].trim()
  return /^([-+.,\de]+)\s+#/i.exec(text)?.[1] ?? text
}
