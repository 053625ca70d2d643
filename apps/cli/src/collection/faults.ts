import { dataError, type Failure } from '../failure'
import { nameOf } from '../files/input'
import { counted } from '../terminal/numbers'
import { printError, warn } from '../terminal/print'
import type { Outcome } from './task'

/** A file that could not be studied. */
export interface Failed {
  file: string
  error: string
}

/** Tells of a fault in one of many files, and adds it to `failed` unless the file was not meant as data. */
export function reportFault({ file, incidental, fault }: Outcome, failed: Failed[]): void {
  const { message, code } = fault!
  // A .txt file may be notes or data, so there it depends on whether it is a table at all.
  const isBadTable = /\.txt$/i.test(file) && code !== 'ERR_FORMAT'
  if (incidental && !isBadTable) return warn(`Passed over ${file}: ${message}`)
  failed.push({ file, error: message })
  printError(`${nameOf(file)}: ${message}`)
}

/** What ends a run in which some files failed. */
export function someFailed(failed: Failed[], succeeded: number, verb: string): Failure {
  return dataError(`${failed.length} of ${counted(failed.length + succeeded, 'file')} could not be ${verb}.`)
}
