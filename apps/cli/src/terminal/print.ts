import { AsyncLocalStorage } from 'node:async_hooks'
import { clearProgress } from './progress'
import { printable, stylesFor } from './text'
import { wrap } from './wrap'

const LINE_WIDTH = 100

const heldWarnings = new AsyncLocalStorage<string[]>()

/** Writes a result to stdout as it is. */
export function write(output: string | Uint8Array): void {
  clearProgress()
  process.stdout.write(output)
}

/** Prints lines of text to stdout. */
export function print(...lines: string[]): void {
  write(lines.map((line) => `${printable(line)}\n`).join(''))
}

/** Prints paragraphs to stdout. On a terminal they are broken between words, and elsewhere each stays one line. */
export function printParagraphs(...paragraphs: string[]): void {
  if (!process.stdout.isTTY) return print(...paragraphs)
  const width = Math.min(process.stdout.columns || LINE_WIDTH, LINE_WIDTH)
  print(...paragraphs.flatMap((paragraph) => wrap(paragraph, width)))
}

/** A value as a JSON document. Infinities become null, and characters that would command a terminal are escaped. */
export function toJson(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escaped)}\n`
}

/** Prints a warning to stderr. */
export function warn(message: string): void {
  const held = heldWarnings.getStore()
  if (held) held.push(message)
  else tell(stylesFor(process.stderr).yellow('warning:'), message)
}

/** Runs some work, whose warnings go to a list in place of stderr. */
export function collectWarnings<Result>(warnings: string[], work: () => Result): Result {
  return heldWarnings.run(warnings, work)
}

/** Prints an error to stderr. */
export function printError(message: string): void {
  tell(stylesFor(process.stderr).red('error:'), message)
}

/** Prints a line to stderr that is neither a result nor a fault. */
export function note(message: string): void {
  clearProgress()
  process.stderr.write(`${printable(message)}\n`)
}

function tell(label: string, message: string): void {
  clearProgress()
  process.stderr.write(`${label} ${printable(message.replace(/\s*\n\s*/g, ' '))}\n`)
}
