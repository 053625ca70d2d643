/**
 * A power over an error, in dB. No error gives Infinity.
 * @example decibels(255 ** 2, 65.025) // 30
 * @internal
 */
export function decibels(power: number, error: number): number {
  return error === 0 ? Infinity : 10 * Math.log10(power / error)
}
