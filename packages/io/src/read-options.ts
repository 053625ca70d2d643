import type { ReadOptions } from './content'
import { checkOptions, quote, refusal } from './errors'

interface Rule {
  allows(value: unknown): boolean
  /** What the value must be. */
  wording: string
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0
const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const NAME_OR_NUMBER: Rule = {
  allows: (value) => isText(value) || isCount(value),
  wording: 'a name, or a number from 0',
}

const RULES: Record<keyof ReadOptions, Rule> = {
  delimiter: { allows: (value) => /^[^\d"\n\r]$/.test(String(value)), wording: 'one separating character' },
  decimal: { allows: (value) => value === '.' || value === ',', wording: '"." or ","' },
  // The host knows the labels.
  encoding: { allows: () => true, wording: '' },
  headerLine: { allows: isCount, wording: 'a line number, or 0 for no header' },
  lastLine: { allows: (value) => isCount(value) && value !== 0, wording: 'a line number' },
  comment: { allows: isText, wording: 'what comments begin with, or "none"' },
  frame: { allows: isCount, wording: 'a number from 0' },
  sheet: NAME_OR_NUMBER,
  variable: NAME_OR_NUMBER,
}

/** Refuses an unknown option, or a value that an option cannot have. */
export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, Object.keys(RULES))
  for (const [name, { allows, wording }] of Object.entries(RULES)) {
    const value = options[name as keyof ReadOptions]
    if (value !== undefined && !allows(value)) {
      throw refusal('ERR_OPTION', `${name} is ${quote(String(value))}, but must be ${wording}.`, name)
    }
  }
}
