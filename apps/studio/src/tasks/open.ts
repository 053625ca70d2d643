import { readAsync, type ReadOptions } from '@flotkit/io'
import { examine, type Opened } from './opened'

/** How to read a file. */
export interface Reading extends ReadOptions {
  /** Takes a table's numeric columns together. */
  readonly matrix?: boolean
}

/** Reads a user's file, or a sample at its address, and refuses one that no view could show. */
export async function open({ file, matrix, ...options }: Reading & { file: Blob | string }): Promise<Opened> {
  const body = typeof file === 'string' ? await fetch(file) : file
  if (body instanceof Response && !body.ok) throw new Error(`The server answered ${body.status}.`)
  const { warnings, ...content } = await readAsync(new Uint8Array(await body.arrayBuffer()), options)
  return examine(content, warnings, matrix)
}
