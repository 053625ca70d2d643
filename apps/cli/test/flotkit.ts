import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { toImage, writePnm } from '@flotkit/io'
import { onTestFinished, vi } from 'vitest'
import { run } from '../src/program'

// Worker threads run the built code, so only bin.test.ts may start them.
vi.mock('node:os', async (original) => ({ ...(await original()), availableParallelism: () => 1 }))

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))

/** Runs a command line in this process. A string is split at spaces; paths go in as further arguments. */
export async function flotkit(words, ...more) {
  const output = { stdout: '', stderr: '' }
  const spies = ['stdout', 'stderr'].map((name) =>
    vi
      .spyOn(process[name], 'write')
      .mockImplementation((chunk) => Boolean((output[name] += Buffer.from(chunk).toString()))),
  )
  try {
    const code = await run([...words.split(' ').filter(Boolean), ...more])
    return { code, ...output, json: () => JSON.parse(output.stdout) }
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

/** A folder with the given files, for the length of one test. Gives the path of a name in it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'flotkit-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return (name = '') => join(folder, name)
}

/** A small PGM file of waves, which differs with the seed. */
export function picture(seed, side = 32) {
  const grey = (_, at) => 128 + 90 * Math.sin(seed * (at % side) + Math.floor(at / side) ** 2 / 70)
  return writePnm(toImage(Array.from({ length: side * side }, grey), [side, side], 255))
}
