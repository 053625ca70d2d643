/** A whole number with its thousands marked. */
export function counted(count: number): string {
  return count.toLocaleString('en-GB')
}

/** A number to some significant digits, with an exponent only where it is shorter. */
export function significant(value: number, digits = 3): string {
  const size = Math.abs(value)
  if (size !== 0 && (size < 1e-3 || size >= 1e6)) return value.toExponential(digits - 1)
  return size === 0 || size >= 10 ** digits - 0.5 ? counted(Math.round(value)) : value.toPrecision(digits)
}

/** A level in dB, without the unit. */
export function levelOf(decibels: number): string {
  return decibels === Infinity
    ? '∞'
    : decibels
        .toFixed(2)
        .replace(/^-(?=[0.]+$)/, '')
        .replace('-', '−')
}

/** A share, to two digits or to the whole per cent. */
export function percent(share: number): string {
  return `${significant(100 * share, 2)}%`
}

const ORDINALS = new Intl.PluralRules('en-GB', { type: 'ordinal' })
const ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' }

/** A place in an order, such as 11th. */
export function ordinal(place: number): string {
  return place + ENDINGS[ORDINALS.select(place)]
}

/** Some numbers that belong together, to three digits. One that is only the others' rounding is 0. */
export function figuresOf(values: Float64Array): string[] {
  const rounding = 1e-12 * Math.max(...values.map(Math.abs))
  return Array.from(values, (value) => (Math.abs(value) <= rounding ? '0' : tick(+value.toPrecision(3))))
}

/** A tick of an axis. */
export function tick(value: number): string {
  const size = Math.abs(value)
  const text = size !== 0 && (size < 1e-3 || size >= 1e5) ? value.toExponential() : String(+value.toPrecision(6))
  return text.replaceAll('-', '−').replace('e+', 'e')
}
