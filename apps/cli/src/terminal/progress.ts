import { printable } from './text'

/** Work that ends sooner than this shows no bar. */
const QUIET_MS = 400
const REDRAW_MS = 80
const BAR_WIDTH = 24

/** The first moments go to compiling, and say little about the rest. */
const ESTIMATE_AFTER_MS = 1000

let isShown = false

/**
 * Gives a function that draws a bar and the time left for a fraction from 0 to 1, if stderr is a terminal. The work
 * that calls it is synchronous, so the bar cannot rely on timers.
 */
export function progressBar(label: string): (fraction: number) => void {
  const start = performance.now()
  let nextDraw = start + QUIET_MS
  return (fraction) => {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < nextDraw) return
    nextDraw = performance.now() + REDRAW_MS
    const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')
    const elapsed = performance.now() - start
    const left = elapsed > ESTIMATE_AFTER_MS && fraction > 0 ? `${duration(elapsed / fraction - elapsed)} left  ` : ''
    const line = `${bar} ${String(Math.floor(100 * fraction)).padStart(3)}%  ${left}${printable(label)}`
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`)
    isShown = true
  }
}

function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000)
  if (seconds < 100) return `${seconds} s`
  const minutes = Math.round(seconds / 60)
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`
}

/** Removes the bar, so that something else can be printed. */
export function clearProgress(): void {
  if (isShown) process.stderr.write('\r\x1b[K')
  isShown = false
}
