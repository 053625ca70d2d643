// The binary layout of a WebAssembly module.

import { sequence } from '../sequence'
import { unsigned } from './instructions'
import { END } from './opcodes'
import { appendTo, I32, type FunctionWriter } from './writer'

const MAGIC = [0x00, 0x61, 0x73, 0x6d]
const VERSION = [1, 0, 0, 0]
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 }
const KIND = { function: 0, table: 1, memory: 2 }
const LIMITS = { minimumOnly: 0, sharedWithMaximum: 3 }
const FUNCTION_TYPE = 0x60
const FUNCTION_REFERENCE = 0x70
const MOST_PAGES = 65_536

type Entry = number | readonly number[]

/** Bytes, preceded by a count. A function's bytes are many, so they are joined with `concat` and not walked again. */
function counted(bytes: readonly number[], count = bytes.length): number[] {
  return appendTo([], [unsigned(count)]).concat(bytes)
}

function list(entries: readonly Entry[]): number[] {
  return counted([], entries.length).concat(...entries)
}

function name(text: string): number[] {
  return list(Array.from(text, (letter) => letter.charCodeAt(0)))
}

function section(id: number, entries: readonly Entry[]): number[] {
  return [id].concat(counted(list(entries)))
}

function body({ types, bytes }: FunctionWriter): number[] {
  // Variables are declared in runs of one type, here each of length 1.
  const runs: number[] = []
  for (const type of types) runs.push(1, type)
  return counted(counted(runs, types.length).concat(bytes, END))
}

/** A module that imports `host.memory` and `host.table`, and exports the functions under their numbers. All take the same parameters. */
export function encodeModule(functions: readonly FunctionWriter[], sharedMemory: boolean): Uint8Array {
  const signature = [FUNCTION_TYPE].concat(list(sequence(functions[0].parameterCount, () => I32)), list([]))
  const anySize = [LIMITS.minimumOnly, 0]
  const memoryLimits = sharedMemory ? appendTo([], [LIMITS.sharedWithMaximum, 0, unsigned(MOST_PAGES)]) : anySize
  const imports = [
    name('host').concat(name('memory'), KIND.memory, memoryLimits),
    name('host').concat(name('table'), KIND.table, FUNCTION_REFERENCE, anySize),
  ]
  const signatureOfEach = functions.map(() => 0)
  const exports = functions.map((_, i) => appendTo(name(`${i}`), [KIND.function, unsigned(i)]))
  return new Uint8Array(
    MAGIC.concat(
      VERSION,
      section(SECTION.type, [signature]),
      section(SECTION.import, imports),
      section(SECTION.function, signatureOfEach),
      section(SECTION.export, exports),
      section(SECTION.code, functions.map(body)),
    ),
  )
}
