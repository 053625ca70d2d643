import type { Reading } from '../tasks/open'
import type { Opened } from '../tasks/opened'
import type { Fault } from '../worker/messages'

/** The reader's options that take a word, and those that take a number. */
const WORDS = ['sheet', 'variable', 'encoding', 'delimiter', 'comment'] as const
const COUNTS = ['frame', 'headerLine', 'lastLine'] as const

/** An option of the reader whose value the user can type. */
export type TypedOption = (typeof WORDS | typeof COUNTS)[number]

/** What to say of a file, and other ways to read it. */
export interface FileNews {
  readonly text: string
  readonly readings: [label: string, reading: Reading][]
  /** The option that the text asks for, if no reading settles it. */
  readonly option?: TypedOption
}

/** The reader's message on a file that it refused, with the readings that would settle it. */
export function newsOfFault({ message, option }: Fault): FileNews {
  const [, line] = /^Line (\d+)/.exec(message) ?? []
  const readings: FileNews['readings'] = []
  if (option === 'decimal') {
    readings.push(['Read with a decimal point', { decimal: '.' }], ['Read with a decimal comma', { decimal: ',' }])
  }
  if (option === 'headerLine' && line) readings.push([`Take line ${line} as the header`, { headerLine: Number(line) }])
  return { text: message, readings, option: readings.length > 0 ? undefined : typedOption((name) => name === option) }
}

/** The reader's warnings, and the column that was picked on the user's behalf. The text may be empty. */
export function newsOfOpened({ warnings, columns, column }: Opened): FileNews {
  const warned = warnings.join(' ')
  const option = typedOption((name) => warned.includes(`\`${name}\``))
  const text = warned.replace(/`(\w+)`/g, '“$1”')
  const picked = columns.find(({ index }) => index === column)
  if (!picked) return { text, readings: [], option }
  const choice = `Of its ${columns.length} numeric columns, "${picked.name}" was taken. The Column list has the others.`
  return { text: `${text} ${choice}`.trim(), readings: [['Take them all as a matrix', { matrix: true }]], option }
}

/** The reading in which an option has the value that the user typed. */
export function readingWith(option: TypedOption, text: string): Reading {
  return { [option]: COUNTS.some((name) => name === option) ? Number(text) : text }
}

function typedOption(isMeant: (name: string) => boolean): TypedOption | undefined {
  return [...WORDS, ...COUNTS].find(isMeant)
}
