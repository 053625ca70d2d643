// npyjs cannot be imported on a host without a TextDecoder, and reads one byte order only.

import { bytesOf, tagAt, viewOf, type FreshBytes } from '../bytes'
import type { NumberArray } from '../content'
import { damaged, quote, refusal, truncated } from '../errors'
import { checkLimit } from '../limits'
import { elementReader } from './element-types'
import { checkArray, sizeOf } from './shape'

const NUMERIC_TYPE = /^([<>|])(b1|[iu][1248]|f[248]|c8|c16)$/
const LONG_DOUBLE = /^[<>](?:f12|f16|c24|c32)$/

/** NumPy begins the data at a multiple of this many bytes. */
const ALIGNMENT = 64

/** Reads a NumPy array of booleans, integers, floats or complex numbers, in either byte order and either axis order. */
export function readNpy(bytes: Uint8Array): NumberArray {
  const { dataAt, order, type, shape, fortranOrder } = readHeader(bytes)
  const count = sizeOf(shape)
  if (count === 0) throw refusal('ERR_EMPTY', `The array of shape [${shape}] is empty.`)
  checkLimit('numbers in an array', count)
  const parts = type.startsWith('c') ? 2 : 1
  const partBytes = Number(type.slice(1)) / parts
  const end = dataAt + count * parts * partBytes
  if (end > bytes.length)
    throw truncated('.npy', `${bytes.length} bytes cannot hold the shape [${shape}] that it claims`)

  const valueAt = elementReader(`${parts === 2 ? 'f' : type[0]}${partBytes}`, viewOf(bytes), order !== '>')
  const partOf = (part: number): Float64Array => {
    const values = new Float64Array(count)
    for (let index = 0; index < count; index++) {
      const stored = fortranOrder ? columnMajor(index, shape) : index
      values[index] = valueAt(dataAt + (stored * parts + part) * partBytes)
    }
    return values
  }
  return { shape, re: partOf(0), ...(parts === 2 && { im: partOf(1) }) }
}

interface Header {
  dataAt: number
  fortranOrder: boolean
  order: string
  type: string
  shape: number[]
}

function readHeader(bytes: Uint8Array): Header {
  if (bytes.length < 12) throw truncated('.npy', 'it ends inside its header')
  const view = viewOf(bytes)
  const dataAt = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true)
  if (dataAt > bytes.length) throw truncated('.npy', 'it ends inside its header')
  const header = tagAt(bytes, 0, Math.min(dataAt, 4096))
  const description = /'descr'\s*:\s*(?:'([^']*)'|\[)/.exec(header)
  const lengths = /'shape'\s*:\s*\(([\d\s,L]*)\)/.exec(header)
  if (!description || !lengths) throw damaged('.npy', 'its header gives no type or no shape')
  const [, order, type] = NUMERIC_TYPE.exec(description[1]) ?? []
  if (!type) throw unsupportedType(description[1])
  const shape = lengths[1].match(/\d+/g)?.map(Number) ?? [1]
  return { dataAt, fortranOrder: /'fortran_order'\s*:\s*True/.test(header), order, type, shape }
}

function unsupportedType(description: string | undefined): RangeError {
  if (LONG_DOUBLE.test(description ?? '')) {
    const advice = 'Save a.astype(float) instead, or a.astype(complex).'
    return refusal(
      'ERR_UNSUPPORTED',
      `An .npy array of long double is not supported: its layout depends on the machine. ${advice}`,
    )
  }
  const name = description === undefined ? 'records' : `type ${quote(description)}`
  return refusal(
    'ERR_UNSUPPORTED',
    `An .npy array of ${name} is not supported; integers, floats and complex numbers are.`,
  )
}

/** Where the element with a row-major index lies in column-major order. */
function columnMajor(index: number, shape: number[]): number {
  let position = 0
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    position = position * shape[axis] + (index % shape[axis])
    index = Math.floor(index / shape[axis])
  }
  return position
}

/**
 * A NumPy file of `float64`, or of `complex128` if there is an imaginary part.
 *
 * @example
 * writeNpy({ shape: [2, 2], re: Float64Array.of(1, 2, 3, 4) })
 *
 * @throws RangeError `ERR_OPTION` if the shape does not fit the numbers.
 */
export function writeNpy(array: NumberArray): FreshBytes {
  const { shape, re, im } = checkArray(array)
  const lengths = shape.length === 1 ? `${shape[0]},` : shape.join(', ')
  const fields = `{'descr': '${im ? '<c16' : '<f8'}', 'fortran_order': False, 'shape': (${lengths}), }`
  const fieldsAt = 10
  const dataAt = Math.ceil((fieldsAt + fields.length + 1) / ALIGNMENT) * ALIGNMENT
  const step = im ? 16 : 8
  const bytes = new Uint8Array(dataAt + step * re.length)
  const view = viewOf(bytes)
  bytes.set([0x93, ...bytesOf('NUMPY'), 1, 0])
  view.setUint16(8, dataAt - fieldsAt, true)
  bytes.set(bytesOf(`${fields.padEnd(dataAt - fieldsAt - 1)}\n`), fieldsAt)
  for (let index = 0; index < re.length; index++) {
    view.setFloat64(dataAt + step * index, re[index], true)
    if (im) view.setFloat64(dataAt + step * index + 8, im[index], true)
  }
  return bytes
}
