import { levelOf } from './numbers'

/** The heading of a second transform at the size of the first. Once both levels are known, in dB, it has the verdict. */
export function rivalTitle(name: string, first = NaN, second = NaN): string {
  const lead = first - second
  const verdict = Number.isFinite(lead) ? `: ${levelOf(Math.abs(lead))} dB ${lead > 0 ? 'worse' : 'better'}` : ''
  return `${name}, in no more bytes${verdict}`
}
