// JSON.parse builds a whole document on the heap, and the process dies if that is full. So a long array or object stays
// in bytes, and its members are parsed a piece at a time as they are visited.

import { damaged, decoding } from '../errors'
import { PIECE_BYTES, textOf } from '../text/encoding'

const [QUOTE, COMMA, COLON, BACKSLASH] = [34, 44, 58, 92]
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125]

type Parse = (text: string) => unknown

/** A long array or object: the bytes between its brackets. */
class Unparsed {
  constructor(
    readonly inside: Uint8Array,
    readonly isArray: boolean,
    readonly parse: Parse,
  ) {}
}

/** Takes a member and its index or name. It returns `false` to stop. */
type Visit = (member: unknown, key: string | number) => boolean | void

/** The values in a JSON Lines file, as a list. */
export class Lines {
  constructor(readonly each: (visit: Visit) => void) {}
}

/** The value in some UTF-8 bytes. Look into it only through the functions below. */
export function parseJson(bytes: Uint8Array, parse: Parse = parseText): unknown {
  const text = trimmed(bytes)
  const isArray = text[0] === OPEN_ARRAY
  if (text.length <= PIECE_BYTES || !(isArray || text[0] === OPEN_OBJECT)) return parse(textOf(text))
  if (text.at(-1) !== (isArray ? CLOSE_ARRAY : CLOSE_OBJECT)) throw damaged('JSON', 'a bracket is not closed')
  return new Unparsed(text.subarray(1, -1), isArray, parse)
}

/** Parses a string. Python writes NaN and Infinity, which JSON does not have; they become strings. */
export function parseText(text: string): unknown {
  const quoteWords = (): string =>
    text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g, (token) => (token[0] === '"' ? token : `"${token}"`))
  return decoding('JSON', () => JSON.parse(/NaN|Infinity/.test(text) ? quoteWords() : text) as unknown)
}

/** The same with a space before each name that is a number, since JavaScript would sort those. */
export function parseKeepingOrder(text: string): unknown {
  return parseText(text.replace(/([{,]\s*")(?=\d+"\s*:)/g, '$1 '))
}

/** Whether a value is an array. */
export function isList(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Lines || (value instanceof Unparsed && value.isArray)
}

/** Whether a value is an object. */
export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !isList(value)
}

/** Whether a value is an ordinary one, with nothing left to parse. */
export function isParsed(value: unknown): boolean {
  return !(value instanceof Unparsed)
}

/** Visits the members of an array or an object. */
export function eachMember(value: unknown, visit: Visit): void {
  if (value instanceof Lines) return value.each(visit)
  if (!(value instanceof Unparsed)) return void visitParsed(value, 0, visit)
  let count = 0
  for (const piece of piecesOf(value.inside)) {
    const members = parsePiece(piece, value)
    if (!visitParsed(members, count, visit)) return
    if (Array.isArray(members)) count += members.length
  }
}

/** How many members an array or an object has. */
export function lengthOf(value: unknown): number {
  if (Array.isArray(value)) return value.length
  let count = 0
  eachMember(value, () => void count++)
  return count
}

/** The first few members of an array or an object. */
export function firstMembers(value: unknown, most: number): Map<string | number, unknown> {
  const members = new Map<string | number, unknown>()
  eachMember(value, (member, key) => members.set(key, member).size < most)
  return members
}

/** The first member, if there is one. */
export function firstOf(value: unknown): unknown {
  return [...firstMembers(value, 1).values()][0]
}

function visitParsed(value: unknown, firstIndex: number, visit: Visit): boolean {
  if (!Array.isArray(value))
    return Object.entries(value as object).every(([key, member]) => visit(member, key) !== false)
  for (let at = 0; at < value.length; at++) if (visit(value[at], firstIndex + at) === false) return false
  return true
}

/** A piece is some short members, or one long one. */
function parsePiece(piece: Uint8Array, { isArray, parse }: Unparsed): unknown {
  if (trimmed(piece).length === 0) throw damaged('JSON', 'a value is missing beside a comma')
  if (piece.length <= PIECE_BYTES) return parse(isArray ? `[${textOf(piece)}]` : `{${textOf(piece)}}`)
  if (isArray) return [parseJson(piece, parse)]
  const colon = nextAtTop(piece, 0, COLON)
  return { [String(parseJson(piece.subarray(0, colon)))]: parseJson(piece.subarray(colon + 1), parse) }
}

function* piecesOf(inside: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start <= inside.length;) {
    let end = nextAtTop(inside, start, COMMA)
    while (end < inside.length && end - start < PIECE_BYTES) {
      const next = nextAtTop(inside, end + 1, COMMA)
      if (next - start > PIECE_BYTES) break
      end = next
    }
    yield inside.subarray(start, end)
    start = end + 1
  }
}

/** The index of the next such byte outside all strings and brackets, or the length if there is none. */
function nextAtTop(bytes: Uint8Array, from: number, wanted: number): number {
  let depth = 0
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at]
    if (byte === wanted && depth === 0) return at
    if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) depth++
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--
    else if (byte === QUOTE)
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++
  }
  return bytes.length
}

function trimmed(bytes: Uint8Array): Uint8Array {
  let [start, end] = [0, bytes.length]
  while (start < end && bytes[start] <= 32) start++
  while (end > start && bytes[end - 1] <= 32) end--
  return bytes.subarray(start, end)
}
