import { readdirSync, readFileSync, statSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { readAsync, toSignal, type Content, type ReadOptions, type Signal, type SignalOptions } from '@flotkit/io'
import { dataError, usageError } from '../failure'
import { SAMPLES } from '../installation'
import { warn } from '../terminal/print'

/** The flags that `addSignalOptions` adds. */
export type SignalFlags = ReadOptions & SignalOptions

const SAMPLE_PREFIX = 'sample:'

/** Node reads no more than this into one buffer. */
const MOST_BYTES = 2 ** 31 - 1

/** What messages call a file. */
export function nameOf(file: string): string {
  return file === '-' ? 'stdin' : file
}

/** The bytes of a file, of stdin for `-`, or of a sample. */
export async function readBytes(file: string): Promise<Uint8Array> {
  if (file === '-') return collect(process.stdin)
  if (file.startsWith(SAMPLE_PREFIX)) return readSample(file.slice(SAMPLE_PREFIX.length))
  const status = statSync(file)
  if (status.isDirectory()) throw usageError('This is a folder, and the command takes one file.')
  checkSize(status.size)
  // A pipe or a device tells no size in advance.
  return status.isFile() ? readFileSync(file) : collect((await open(file)).createReadStream())
}

function readSample(name: string): Uint8Array {
  const names = readdirSync(SAMPLES).filter((sample) => !sample.endsWith('.md'))
  const found = names.find((sample) => sample === name || sample.startsWith(`${name}.`))
  if (!found) throw usageError(`There is no such sample. The samples are ${names.join(', ')}.`)
  return readFileSync(new URL(found, SAMPLES))
}

async function collect(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream) {
    checkSize((size += chunk.length))
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw dataError('The limit is 2 GiB in one file, and this one has more.')
}

/** What a file holds. Its warnings go to stderr. */
export async function readContent(file: string, flags: ReadOptions = {}): Promise<Content> {
  const { delimiter, decimal, encoding, headerLine } = flags
  const content = await readAsync(await readBytes(file), { delimiter, decimal, encoding, headerLine })
  for (const warning of content.warnings) warn(`${nameOf(file)}: ${warning}`)
  return content
}

/** The signal in a file. */
export async function readSignal(file: string, flags: SignalFlags): Promise<Signal> {
  return signalIn(await readContent(file, flags), flags)
}

/** The part of a file's content that the flags choose. */
export function signalIn(content: Content, { row, column, channel, matrix }: SignalFlags): Signal {
  return toSignal(content, { row, column, channel, matrix })
}
