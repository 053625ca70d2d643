import type { Column, Table } from '../content'
import { quote, refusal } from '../errors'
import { checkLimit } from '../limits'
import { describe, numberOf } from './arrays'
import { eachMember, isList, isRecord, lengthOf } from './values'

/** Calls `visit` for every cell that is there. */
type Cells = (visit: (name: string, row: number, value: unknown) => void) => void

/** The table whose rows are the members of `records`. Those are objects, or arrays in the order of `names`. */
export function tableOfRecords(records: unknown, names?: string[]): Table {
  const cells: Cells = (visit) => {
    let row = 0
    eachMember(records, (record) => {
      if (names ? isList(record) : isRecord(record)) {
        eachMember(record, (value, key) => visit(names?.[key as number] ?? `${key}`, row, value))
      }
      row++
    })
  }
  const found = new Set<string>()
  cells((name) => {
    if (!found.has(name)) checkLimit('columns in a table', found.add(name).size, 'or more')
  })
  return tableOf([...found], lengthOf(records), cells, 'record')
}

/** The table with these columns, each an array, or an object with a member for each row. */
export function tableOfColumns(columns: [string, unknown][]): Table {
  const rows = columns.reduce((most, [, column]) => Math.max(most, lengthOf(column)), 0)
  const cells: Cells = (visit) => {
    for (const [name, column] of columns) {
      let row = 0
      eachMember(column, (value) => visit(name, row++, value))
    }
  }
  return tableOf(
    columns.map(([name]) => name),
    rows,
    cells,
    'element',
  )
}

interface Tally {
  values: Float64Array
  numbers: number
  others: number
  firstOther?: { row: number; description: string }
}

function tableOf(names: string[], rows: number, cells: Cells, rowName: string): Table {
  if (rows === 0 || names.length === 0) throw refusal('ERR_EMPTY', 'The JSON holds no values.')
  checkLimit('cells in a table', rows * names.length)
  const tallies = new Map(
    names.map((name): [string, Tally] => [name, { values: new Float64Array(rows).fill(NaN), numbers: 0, others: 0 }]),
  )
  cells((name, row, value) => {
    const tally = tallies.get(name)!
    if (!Number.isNaN((tally.values[row] = numberOf(value)))) return void tally.numbers++
    if (value !== null) tally.others++
    tally.firstOther ??= { row, description: describe(value) }
  })

  const columns = [...tallies].map(([name, { values, numbers, others, firstOther }]): Column => {
    const column = { name, aliases: [], numeric: numbers > 0 && numbers >= others, values }
    if (numbers === rows) return column
    const gap = values.findIndex(Number.isNaN)
    const description = firstOther?.row === gap ? firstOther.description : 'missing'
    const message = `In ${rowName} ${gap}, ${quote(name)} is ${description}, not a finite number.`
    return { ...column, problem: { code: 'ERR_CELL', message } }
  })
  return { rows, columns }
}
