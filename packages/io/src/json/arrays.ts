import { sizeOf } from '../array/shape'
import type { NumberArray } from '../content'
import { damaged, quote, refusal } from '../errors'
import { checkLimit } from '../limits'
import { eachMember, firstOf, isList, isParsed, isRecord, lengthOf } from './values'

const MOST_AXES = 32

/** Numbers count in quotes too, as many exporters write them. Anything else is NaN. */
export function numberOf(value: unknown): number {
  const number = typeof value === 'string' && /^\s*[-+.\d][-+.\deE]*\s*$/.test(value) ? Number(value) : value
  return Number.isFinite(number) ? (number as number) : NaN
}

/** A value in a few words, for a message. */
export function describe(value: unknown): string {
  if (value === undefined) return 'missing'
  if (typeof value === 'string') return quote(value)
  return isList(value) ? 'an array' : isRecord(value) ? 'an object' : String(value)
}

/** The numbers in nested arrays. `name` is what messages call the outermost. */
export function arrayOf(nested: unknown, name: string): NumberArray {
  const shape: number[] = []
  for (let level = nested; isList(level) && shape.length <= MOST_AXES; level = firstOf(level))
    shape.push(lengthOf(level))
  if (shape.length === 0 || shape.length > MOST_AXES) {
    throw damaged('JSON', `${name || 'it'} is not an array of 1 to ${MOST_AXES} axes`)
  }
  if (sizeOf(shape) === 0) throw refusal('ERR_EMPTY', 'The JSON array is empty.')
  checkLimit('numbers in an array', sizeOf(shape))

  const re = new Float64Array(sizeOf(shape))
  let at = 0
  const visit = (list: unknown, axis: number, path: string): void => {
    if (axis > 0 && (!isList(list) || lengthOf(list) !== shape[axis])) {
      throw refusal('ERR_CELL', `Element ${path} is not an array of ${shape[axis]} like the first one.`)
    }
    eachMember(list, (element, index) => {
      if (axis + 1 < shape.length) return visit(element, axis + 1, `${path}[${index}]`)
      if (Number.isNaN((re[at++] = numberOf(element)))) {
        throw refusal('ERR_CELL', `Element ${path}[${index}] is ${describe(element)}, not a finite number.`)
      }
    })
  }
  visit(nested, 0, name)
  return { shape, re }
}

/** The array in `{ re, im?, shape? }`, with the object's other fields. */
export function complexArrayOf(fields: Map<string | number, unknown>): NumberArray {
  const real = arrayOf(fields.get('re'), 're')
  const imaginary = fields.has('im') ? arrayOf(fields.get('im'), 'im') : undefined
  if (imaginary && `${imaginary.shape}` !== `${real.shape}`) throw damaged('JSON', '"re" and "im" differ in shape')
  const shape = fields.has('shape')
    ? Array.from(arrayOf(fields.get('shape'), 'shape').re.subarray(0, 1024))
    : real.shape
  if (!shape.every((length) => Number.isInteger(length) && length > 0) || sizeOf(shape) !== real.re.length) {
    throw damaged('JSON', `its shape does not fit its ${real.re.length} numbers`)
  }
  const others = [...fields].filter(([name, value]) => !['shape', 're', 'im'].includes(`${name}`) && isParsed(value))
  const about = others.length > 0 && { about: Object.fromEntries(others) }
  return { shape, re: real.re, ...(imaginary && { im: imaginary.re }), ...about }
}
