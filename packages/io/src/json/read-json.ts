import { bytesOf, tagAt } from '../bytes'
import { listOf } from '../choose-part'
import type { Payload, Warn } from '../content'
import { quote, refusal } from '../errors'
import { checkLimit, LIMITS } from '../limits'
import { PIECE_BYTES, textOf } from '../text/encoding'
import { eachLine, withoutReturns } from '../text/lines'
import { arrayOf, complexArrayOf } from './arrays'
import { tableOfColumns, tableOfRecords } from './tables'
import { firstMembers, firstOf, isList, isRecord, Lines, parseJson, parseKeepingOrder, parseText } from './values'

/** A table's header may begin with a bracket too, as in "[s],[mm]". */
const LOOKS_LIKE_JSON = /^\s*(?:\[\s*(?:[-\d[\]{"]|null|true|false|NaN|Infinity|$)|\{\s*(?:["}]|$))/

/** pandas names rows by their number, or by a time. */
const ROW_KEY = /^ ?-?\d[-\d.:T Z+]*$/

/**
 * Reads nested arrays of numbers, `{ re, im?, shape? }`, JSON Lines, or a table in any of pandas' orientations.
 * Gives `undefined` for text that is not meant as JSON.
 */
export function readJson(utf8: Uint8Array, warn: Warn): Payload | undefined {
  const text = withoutWrapping(utf8)
  if (!LOOKS_LIKE_JSON.test(textOf(text.subarray(0, 4096)))) return undefined
  const value = isJsonLines(text) ? linesOf(text) : parseJson(text)
  return isList(value)
    ? fromList(value)
    : (fromObject(value, warn) ?? fromKeyedRows(parseJson(text, parseKeepingOrder)))
}

/** Takes off a Markdown fence, or comments above. */
function withoutWrapping(utf8: Uint8Array): Uint8Array {
  const above = /^(?:\s*(?:```|\/\/|#)[^\n\r]*[\n\r]){1,100}/.exec(tagAt(utf8, 0, 16384))?.[0] ?? ''
  const below = /[\n\r]```\s*$/.exec(tagAt(utf8, Math.max(0, utf8.length - 64), 64))?.[0] ?? ''
  return utf8.subarray(above.length, utf8.length - below.length)
}

/** Whether the first line is a whole value, and another begins on the next. */
function isJsonLines(text: Uint8Array): boolean {
  const [first, second] = textOf(text.subarray(0, 8 * PIECE_BYTES))
    .trimStart()
    .split(/\s*[\n\r]\s*/, 2)
  if (!/^[[{]/.test(second ?? '') || !/[\]}]$/.test(first)) return false
  try {
    parseText(first)
    return true
  } catch {
    return false
  }
}

function linesOf(utf8: Uint8Array): Lines {
  const text = withoutReturns(utf8)
  const parse = (source: string, line: number): unknown => {
    try {
      return source.length > PIECE_BYTES ? parseJson(bytesOf(source)) : parseText(source)
    } catch (cause) {
      throw Object.assign(refusal('ERR_DAMAGED', `Line ${line}, ${quote(source)}, is not a whole JSON value.`), {
        cause,
      })
    }
  }
  return new Lines((visit) => {
    let index = 0
    eachLine(text, (source, line) => source.trim() === '' || visit(parse(source, line), index++))
  })
}

function fromList(list: unknown): Payload {
  return isRecord(firstOf(list)) ? { kind: 'table', ...tableOfRecords(list) } : { kind: 'array', ...arrayOf(list, '') }
}

function fromObject(object: unknown, warn: Warn): Payload | undefined {
  const fields = firstMembers(object, LIMITS['columns in a table'] + 1)
  if (isList(fields.get('re'))) return { kind: 'array', ...complexArrayOf(fields) }
  const [data, names] = [fields.get('data'), fields.get('columns')]
  if (Array.isArray(names) && isList(data) && isList(firstOf(data))) {
    return { kind: 'table', ...tableOfRecords(data, names.map(String)) }
  }

  const entries = [...fields].map(([name, value]): [string, unknown] => [`${name}`, value])
  const lists = entries.filter(([, value]) => isList(value))
  if (lists.length === 0) return undefined
  checkLimit('columns in a table', entries.length, 'or more')
  const first = firstOf(lists[0][1])
  const others = entries.filter(([, value]) => !isList(value)).map(([name]) => quote(name))
  if (others.length > 0) warn(`Left out, for not being an array: ${listOf(others)}.`)
  return lists.length === 1 && (isRecord(first) || isList(first))
    ? fromList(lists[0][1])
    : { kind: 'table', ...tableOfColumns(lists) }
}

/** pandas writes a series as `{ row: value }`, and a table as `{ column: { row: value } }` or the other way round. */
function fromKeyedRows(object: unknown): Payload {
  const members = firstMembers(object, LIMITS['columns in a table'] + 1)
  const entries = [...members].map(([name, value]): [string, unknown] => [`${name}`.trim(), value])
  const namesRows = (keys: (string | number)[]): boolean =>
    keys.length > 0 && keys.every((key) => ROW_KEY.test(`${key}`))
  const hasRowKeys = namesRows(entries.map(([name]) => name))
  if (hasRowKeys && !entries.some(([, value]) => isRecord(value)))
    return { kind: 'table', ...tableOfColumns([['', object]]) }
  if (entries.length === 0 || !entries.every(([, value]) => isRecord(value))) {
    throw refusal('ERR_FORMAT', 'The JSON object holds no array of numbers.')
  }
  if (hasRowKeys && !namesRows([...firstMembers(entries[0][1], 100).keys()]))
    return { kind: 'table', ...tableOfRecords(object) }
  checkLimit('columns in a table', entries.length, 'or more')
  return { kind: 'table', ...tableOfColumns(entries) }
}
