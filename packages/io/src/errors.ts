type Code =
  | 'ERR_AMBIGUOUS'
  | 'ERR_CELL'
  | 'ERR_COLUMN'
  | 'ERR_DAMAGED'
  | 'ERR_EMPTY'
  | 'ERR_FORMAT'
  | 'ERR_LIMIT'
  | 'ERR_OPTION'
  | 'ERR_UNSUPPORTED'

/** An error with a stable code. `option` names the option that would settle it, for an app to put in its own words. */
export function refusal(code: Code, message: string, option?: string): RangeError {
  return Object.assign(new RangeError(message), { code }, option === undefined ? {} : { option })
}

/** The error for a file that breaks the rules of its format. */
export function damaged(format: string, detail: string): RangeError {
  return refusal('ERR_DAMAGED', `The ${format} file is damaged: ${detail}.`)
}

/** The error for a file that ends too soon. */
export function truncated(format: string, detail: string): RangeError {
  return refusal('ERR_DAMAGED', `The ${format} file is truncated: ${detail}.`)
}

/** Runs a library's decoder, and reports its failure as damage to the file. `advice` is a sentence to add. */
export function decoding<Result>(format: string, decode: () => Result, advice?: string): Result {
  try {
    return decode()
  } catch (cause) {
    throw asDamage(format, cause, advice)
  }
}

/** The same for a decoder that gives a promise. */
export async function decodingAsync<Result>(format: string, decode: () => Promise<Result>): Promise<Result> {
  try {
    return await decode()
  } catch (cause) {
    throw asDamage(format, cause)
  }
}

function asDamage(format: string, cause: unknown, advice?: string): unknown {
  const isOurs = cause instanceof RangeError && /^ERR_(?:DAMAGED|EMPTY|LIMIT|UNSUPPORTED)$/.test(Object(cause).code)
  if (isOurs) return cause
  const isDiagnosis = cause instanceof Error && !(cause instanceof TypeError || cause instanceof RangeError)
  const detail = isDiagnosis ? printable(cause.message).replace(/[.:]$/, '') : 'it cannot be decoded'
  return Object.assign(damaged(format, advice ? `${detail}. ${advice.replace(/\.$/, '')}` : detail), { cause })
}

function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd')
}

/** A file's own text as it may stand in a message: quoted, short, and free of control characters. */
export function quote(text: string): string {
  return `"${printable(text.length > 40 ? `${text.slice(0, 39)}…` : text)}"`
}

/** Refuses options that are not in `allowed`. */
export function checkOptions(options: object, allowed: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !allowed.includes(key))
  if (unknown === undefined) return
  const message = `Unknown option ${quote(unknown)}; the options are ${allowed.join(', ')}.`
  throw Object.assign(new TypeError(message), { code: 'ERR_OPTION' })
}
