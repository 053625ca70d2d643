import { PIECE_BYTES, textOf } from './encoding'

const [LINE_FEED, RETURN] = [10, 13]

/** Next line (U+0085), line separator (U+2028) and paragraph separator (U+2029), in UTF-8. */
const UNICODE_ENDS = [
  [0xc2, 0x85],
  [0xe2, 0x80, 0xa8],
  [0xe2, 0x80, 0xa9],
]

/** The text with every line end as a line feed. Unicode's own line ends count only where they are the file's habit. */
export function withLineFeeds(utf8: Uint8Array): Uint8Array {
  const text = withoutReturns(utf8)
  const unicodeEnds = UNICODE_ENDS.reduce((sum, end) => sum + occurrences(text, end), 0)
  if (unicodeEnds === 0 || unicodeEnds < countLines(text)) return text
  const plain = new Uint8Array(text.length)
  let length = 0
  for (let at = 0; at < text.length;) {
    const end = text[at] < 0xc2 ? undefined : UNICODE_ENDS.find((bytes) => standsAt(text, at, bytes))
    plain[length++] = end ? LINE_FEED : text[at]
    at += end?.length ?? 1
  }
  return plain.subarray(0, length)
}

/** The text with the line ends of Windows and of the old Mac OS as line feeds. */
export function withoutReturns(text: Uint8Array): Uint8Array {
  if (!text.includes(RETURN)) return text
  const plain = new Uint8Array(text.length)
  let length = 0
  let returns = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === RETURN) {
      returns++
      plain[length++] = LINE_FEED
      continue
    }
    // Any number of returns before a line feed belong to it.
    if (text[at] === LINE_FEED) length -= returns
    plain[length++] = text[at]
    returns = 0
  }
  return plain.subarray(0, length)
}

function standsAt(text: Uint8Array, at: number, bytes: number[]): boolean {
  return bytes.every((byte, offset) => text[at + offset] === byte)
}

function occurrences(text: Uint8Array, bytes: number[]): number {
  let count = 0
  for (let at = text.indexOf(bytes[0]); at >= 0; at = text.indexOf(bytes[0], at + 1)) {
    if (standsAt(text, at, bytes)) count++
  }
  return count
}

/** How many lines the text has, blank ones included. */
export function countLines(text: Uint8Array): number {
  let count = text.at(-1) === LINE_FEED ? 0 : 1
  for (let at = 0; at < text.length; at++) if (text[at] === LINE_FEED) count++
  return count
}

/** Calls `visit` for each line, with its number from 1, until it returns `false`. */
export function eachLine(text: Uint8Array, visit: (source: string, line: number) => boolean | void): void {
  let line = 1
  for (let start = 0; start < text.length;) {
    const next = text.indexOf(LINE_FEED, Math.min(start + PIECE_BYTES, text.length - 1))
    const end = next < 0 ? text.length : next
    for (const source of textOf(text.subarray(start, end)).split('\n')) if (visit(source, line++) === false) return
    start = end + 1
  }
}
