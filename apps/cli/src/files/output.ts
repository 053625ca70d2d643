import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { asFailure, usageError } from '../failure'
import type { FormatFlags } from '../options/shared'
import { write } from '../terminal/print'
import { uninterrupted } from './interruption'

/** A file to be written, or stdout. */
export interface Output {
  /** The lower-case extension without its dot, or `''`. */
  extension: string
  /** Writes it whole or not at all. */
  save(data: string | Uint8Array): void
}

interface Rules {
  force?: boolean
  /** Files that must not be replaced even with `force`. */
  inputs?: string[]
  /** The extensions that the name may have. The default is any. */
  extensions?: string[]
}

/** Checks that a file can be written before the work begins, so that none is wasted. `-` is stdout. */
export function prepareOutput(path: string, { force = false, inputs = [], extensions }: Rules): Output {
  if (path === '-') return { extension: '', save: write }
  const extension = extname(path).slice(1).toLowerCase()
  const existing = guarded(path, () => fs.statSync(path, { throwIfNoEntry: false }))
  if (existing?.isDirectory()) throw usageError(`${path} is a folder; give the name of a file.`)
  // A device or a pipe, such as /dev/null, is written to and never replaced.
  if (existing && !existing.isFile())
    return { extension, save: (data) => guarded(path, () => fs.writeFileSync(path, data)) }

  if (extensions && !extensions.includes(extension)) {
    throw usageError(`${path}: the name must end in ${extensions.map((allowed) => `.${allowed}`).join(', ')}.`)
  }
  if (existing && inputs.some((input) => isSameFile(input, existing))) {
    throw usageError(`${path} is also the input; give another name.`)
  }
  if (existing && !force) throw usageError(`${path} already exists; add --force to replace it.`)
  const target = existing ? fs.realpathSync(path) : path
  guarded(path, () => fs.accessSync(dirname(target), fs.constants.W_OK))
  const save: Output['save'] = (data) => uninterrupted(() => writeWhole(target, data, force, existing?.mode))
  return { extension, save: (data) => guarded(path, () => save(data)) }
}

/** Refuses to pour binary data into a terminal, or into stdout beside a report. */
export function checkBinaryOutput({ output, json, csv }: FormatFlags & { output: string }): void {
  if (output !== '-') return
  if (json || csv) throw usageError('stdout cannot carry both the file and --json or --csv.')
  if (process.stdout.isTTY) throw usageError('The output is binary; redirect it, or give -o a file name.')
}

function isSameFile(path: string, other: fs.Stats): boolean {
  // The shell may have opened the very file as stdin.
  const status = path === '-' ? fs.fstatSync(0) : fs.existsSync(path) ? fs.statSync(path) : undefined
  return status?.ino === other.ino && status.dev === other.dev
}

function guarded<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw asFailure(error, `Cannot write ${path}`)
  }
}

/** The data goes to a new file beside the target, which then takes the target's name in one step. */
function writeWhole(target: string, data: string | Uint8Array, force: boolean, mode: number | undefined): void {
  const temporary = join(dirname(target), `.flotkit-${randomUUID()}`)
  try {
    fs.writeFileSync(temporary, data, { flag: 'wx', flush: true, mode })
    if (force) fs.renameSync(temporary, target)
    else nameIfFree(temporary, target)
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}

/** Unlike a rename, a link fails if the name was taken while the work went on. FAT file systems have no links. */
function nameIfFree(temporary: string, target: string): void {
  try {
    fs.linkSync(temporary, target)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST' || fs.existsSync(target)) throw error
    fs.renameSync(temporary, target)
  }
}
