/** The character before a number's fraction. The other one may stand between its thousands. */
export type DecimalMark = '.' | ','

const EXPONENT = '(?:[ed][-+]?\\d+)?'
const [PLUS, COMMA, MINUS, POINT, ZERO] = [43, 44, 45, 46, 48]

/** Up to this many digits make a whole number that a double holds exactly, as it does the powers of ten up to it. */
const EXACT_DIGITS = 15
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15]

function syntax(mark: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}([${thousands} '’])\\d{3}(?:\\1\\d{3})*(?:[${mark}]\\d*)?`
  return new RegExp(`^[-+]?(?:${grouped}|(?:\\d+(?:[${mark}]\\d*)?|[${mark}]\\d+)${EXPONENT})$`, 'i')
}

const SYNTAX = { '.': /* @__PURE__ */ syntax('.', ','), ',': /* @__PURE__ */ syntax(',', '.') }
const PLAIN = /^[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$/

/** What programs and people write for a value that is not there. */
const MISSING =
  /^(?:[-+]?(?:nan|inf(?:inity)?|∞)|n\/?a|null|none|nil|missing|[-–—?.]+|#[\p{L}\d/]+[!?]|#n\/[adv]|#nv|err:\d+)$/iu

/**
 * The value of a cell as programs write most of them: digits, with at most one mark, which is taken for the decimal
 * one. Anything else gives NaN. It is the quick way through a large table.
 */
export function parsePlain(cell: string): number {
  const first = cell.charCodeAt(0)
  let whole = 0
  let digits = 0
  let beforeMark = -1
  for (let at = first === MINUS || first === PLUS ? 1 : 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at)
    if (code >= ZERO && code <= ZERO + 9 && digits < EXACT_DIGITS) {
      whole = 10 * whole + (code - ZERO)
      digits++
    } else if ((code === POINT || code === COMMA) && beforeMark < 0) {
      beforeMark = digits
    } else {
      return digits > 0 && PLAIN.test(cell) ? finite(Number(cell)) : NaN
    }
  }
  if (digits === 0) return NaN
  // Both are exact, so their quotient is rounded once, as the text would be.
  const value = beforeMark < 0 ? whole : whole / POWERS_OF_TEN[digits - beforeMark]
  return first === MINUS ? -value : value
}

/** A cell's value under one decimal mark, or NaN if it is not a finite number that way. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  // NFKC turns full-width digits and no-break spaces into plain ones. It would also turn 10² into 102.
  const text = /[^ -~]/.test(cell) && !/\p{No}/u.test(cell) ? cell.normalize('NFKC').replace(/[−–]/g, '-') : cell
  if (!SYNTAX[mark].test(text)) return NaN
  const bare = text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '')
  return finite(Number(bare.replace(',', '.').replace(/d/i, 'e')))
}

function finite(value: number): number {
  return Number.isFinite(value) ? value : NaN
}

const MAGNITUDE = '(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?'
const SUM = /* @__PURE__ */ new RegExp(
  `^\\(?(?:([-+]?${MAGNITUDE}) *(?=[-+]))?([-+]{0,2} *${MAGNITUDE})(?:[ij]|im)\\)?$`,
  'i',
)
const PAIR = /* @__PURE__ */ new RegExp(`^\\( *([-+]?${MAGNITUDE}) *, *([-+]?${MAGNITUDE}) *\\)$`, 'i')

/** A complex number as NumPy, MATLAB, R and Julia write it, `(1+2j)` or `1 - 2i`, or as Octave and C++ do, `(1,2)`. */
export function parseComplex(cell: string): { re: number; im: number } | undefined {
  const match = /[ijm)]$/i.test(cell) ? (SUM.exec(cell) ?? PAIR.exec(cell)) : null
  if (!match) return undefined
  // Older NumPy writes 1+-2j.
  const [re, im] = [Number(match[1] ?? 0), Number(match[2].replace(/^\+| /g, ''))]
  return Number.isFinite(re) && Number.isFinite(im) ? { re, im } : undefined
}

/** Whether a complex number is written without its real part. Alone it proves nothing: `2i` may be a name. */
export function isBareImaginary(cell: string): boolean {
  return /^[\d.]+[ij]$/i.test(cell)
}

/** Whether a cell is a real number under either decimal mark, or a complex one. */
export function isNumber(cell: string): boolean {
  if (!Number.isNaN(parsePlain(cell))) return true
  if (!Number.isNaN(parseNumber(cell, '.')) || !Number.isNaN(parseNumber(cell, ','))) return true
  return parseComplex(cell) !== undefined && !isBareImaginary(cell)
}

/** Whether a cell says that its value is missing. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell)
}

/** Whether a cell could name a column: it is not a number, a mistyped number or a mark for a missing one. */
export function isLabel(cell: string): boolean {
  const isMistyped = /^[-+(<>~$€£]*[.,]?\d/.test(cell) && !/\p{L}{2}/u.test(cell)
  return cell !== '' && !isMistyped && !isNumber(cell) && !isMissing(cell)
}

/** Whether the cells are the whole numbers from `first` on. */
export function countsFrom(first: number, cells: readonly string[]): boolean {
  return cells.every((cell, at) => cell === `${first + at}`)
}

/** The decimal mark that most cells speak for, given the votes for the point less those for the comma. */
export function markOfLeaning(leaning: number): DecimalMark | undefined {
  return leaning > 0 ? '.' : leaning < 0 ? ',' : undefined
}

/** Spreadsheets separate by semicolons where the comma is taken. */
export function customaryMark(delimiter: string): DecimalMark {
  return delimiter === ';' ? ',' : '.'
}
