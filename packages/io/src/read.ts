import { readJson } from './array/json'
import { readNpy } from './array/npy'
import type { Content, Format, Payload, ReadOptions, Warn } from './content'
import { checkOptions, quote, refusal } from './errors'
import { readBmp } from './image/bmp'
import { readJpeg } from './image/jpeg'
import { readPng } from './image/png'
import { readPnm } from './image/pnm'
import { binaryFormat } from './signature'
import { readWav } from './sound/read-wav'
import { readTable } from './table/read-table'
import { decodeText } from './text'

const IMAGE_READERS = { png: readPng, jpeg: readJpeg, bmp: readBmp, pnm: readPnm }

/**
 * Reads an image, a recording, a table or an array. The format is told by the content.
 *
 * @example
 * const content = read(bytes)
 * if (content.kind === 'image') console.log(content.width, content.height)
 *
 * @throws RangeError `ERR_EMPTY`, `ERR_FORMAT`, `ERR_UNSUPPORTED`, `ERR_DAMAGED`, `ERR_LIMIT`, `ERR_CELL` or
 * `ERR_AMBIGUOUS`. Its `option` property names the option that would settle it, if there is one.
 */
export function read(bytes: Uint8Array, options: ReadOptions = {}): Content {
  if (!ArrayBuffer.isView(bytes)) {
    throw Object.assign(new TypeError('bytes must be a Uint8Array.'), { code: 'ERR_OPTION' })
  }
  checkReadOptions(options)
  if (bytes.byteLength === 0) throw refusal('ERR_EMPTY', 'The file is empty.')
  const warnings: string[] = []
  // A plain view, because Node's Buffer gives `slice` another meaning.
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return { ...readPayload(plain, options, (message) => warnings.push(message)), warnings }
}

/**
 * Reads a file as `read` does, and gives a promise of the content.
 *
 * @example
 * const content = await readAsync(bytes)
 */
export async function readAsync(bytes: Uint8Array, options: ReadOptions = {}): Promise<Content> {
  return read(bytes, options)
}

function readPayload(bytes: Uint8Array, options: ReadOptions, warn: Warn): Payload & { format: Format } {
  const format = binaryFormat(bytes)
  if (format === 'wav') return { kind: 'sound', format, ...readWav(bytes, warn) }
  if (format === 'npy') return { kind: 'array', format, ...readNpy(bytes) }
  if (format) return { kind: 'image', format, ...IMAGE_READERS[format](bytes) }

  const text = decodeText(bytes, options.encoding, warn)
  const json = readJson(text)
  return json ? { format: 'json', ...json } : { format: 'text', ...readTable(text, options, warn) }
}

function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, ['delimiter', 'decimal', 'encoding', 'headerLine'])
  const { delimiter, decimal, headerLine } = options
  const refuse = (name: keyof ReadOptions, allowed: string): never => {
    throw refusal('ERR_OPTION', `${name} is ${quote(String(options[name]))}, but must be ${allowed}.`, name)
  }
  if (delimiter !== undefined && !/^[^\d"\n\r]$/.test(delimiter)) refuse('delimiter', 'one separating character')
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') refuse('decimal', '"." or ","')
  if (headerLine !== undefined && !(Number.isInteger(headerLine) && headerLine >= 0)) {
    refuse('headerLine', 'a line number, or 0 for no header')
  }
}
