import { decode } from '@flotkit/codec'
import type { Context } from './context'
import { examine, type Opened } from './opened'

/** Decodes a .flot file, with the user's plugins at hand. */
export async function openFlot({ file }: { file: Blob }, { registry }: Context): Promise<Opened> {
  return examine(decode(new Uint8Array(await file.arrayBuffer()), registry), [])
}
