import type { Figures } from '../outcome'
import type { Suite } from '../suite'

/** Three significant digits, or two with an exponent when tiny. */
export function formatNumber(value: number): string {
  if (value !== 0 && Math.abs(value) < 1e-3) return value.toExponential(1)
  return Number.isInteger(value) || Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(3)
}

const SCALES: Record<Suite['unit'], Record<string, number>> = {
  seconds: { ' s': 1, ' ms': 1e-3, ' µs': 1e-6, ' ns': 1e-9 },
  bytes: { ' MiB': 2 ** 20, ' KiB': 2 ** 10, ' B': 1 },
  number: { '': 1 },
}

/** A value in the largest unit that it fills. */
export function formatValue(value: number, unit: Suite['unit']): string {
  const scales = Object.entries(SCALES[unit])
  const [suffix, scale] = scales.find(([, size]) => value >= size) ?? scales[scales.length - 1]
  return formatNumber(value / scale) + suffix
}

/** A figure with its unit. A speed has two decimals, since a third would be noise. */
export function formatFigure(figure: number, unit: string): string {
  return (unit === '×' && figure >= 0.1 && figure < 10 ? figure.toFixed(2) : formatNumber(figure)) + unit
}

/** The worst figure and its case, in f64 if that was measured. Empty where the mean already says it. */
export function formatWorst({ f64, f32, unit }: Figures): string {
  const summary = f64 ?? f32
  if (!summary || (summary.count === 1 && summary.mean !== undefined)) return ''
  return `${formatFigure(summary.worst.figure, unit)} (${summary.worst.label})`
}
