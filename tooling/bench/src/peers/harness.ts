// A native peer is a process that stays alive, so that its batches can alternate with flotkit's. It works in one
// precision, reads one command a line and answers each with the seconds it took, by its own clock:
//
//   prepare TRANSFORM THREADS RANK SIZE LENGTH…   plans, and reads the input file; each axis has a size and a length
//   time REPEATS                                  transforms once untimed, then REPEATS times
//   save                                          writes the result to the output file
import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { FloatArray, Precision } from '@flotkit/core'
import { solver } from '../contender'
import { axesOf, typedInputOf } from '../problem'
import { stayOnOneCore } from './one-core'
import type { Installation, Peer } from './peer'

interface Setup {
  readonly input: string
  readonly output: string
  readonly precision: Precision
  readonly installation: Installation
}

type Launch = (setup: Setup) => Promise<{ command: string; args: string[] }>

interface Harness {
  readonly input: string
  ask(line: string): Promise<number>
  result(): Promise<FloatArray>
}

// Both peers allocate on each call. These stop glibc from returning the pages in between, which is the peers' best case.
const ENVIRONMENT = {
  MALLOC_MMAP_THRESHOLD_: String(2 ** 25),
  MALLOC_TRIM_THRESHOLD_: String(2 ** 30),
  OPENBLAS_NUM_THREADS: '1',
}

/** Starts a harness, which ends when this process does. */
async function start(name: string, launch: Launch, precision: Precision, installation: Installation): Promise<Harness> {
  const folder = mkdtempSync(join(tmpdir(), 'flotkit-bench-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const [input, output] = [join(folder, 'input'), join(folder, 'output')]
  const { command, args } = await launch({ input, output, precision, installation })
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'], env: { ...process.env, ...ENVIRONMENT } })
  process.once('exit', () => child.kill())
  // A harness that has died shows as the end of its answers.
  child.on('error', () => {})
  child.stdin.on('error', () => {})
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const ask = async (line: string): Promise<number> => {
    child.stdin.write(`${line}\n`)
    const answer = await answers.next()
    if (answer.done) throw new Error(`the ${name} harness stopped at "${line}"`)
    return Number(answer.value)
  }
  const result = async (): Promise<FloatArray> => {
    await ask('save')
    const { buffer } = new Uint8Array(readFileSync(output))
    return precision === 'f32' ? new Float32Array(buffer) : new Float64Array(buffer)
  }
  return { input, ask, result }
}

/** A native peer's `solve`. It starts one harness for each precision, when that is first needed. */
export function harnessSolver(name: string, launch: Launch): Peer['solve'] {
  const harnesses: Partial<Record<Precision, Harness>> = {}
  return async (problem, installation) => {
    const { transform, shape, precision = 'f64', threads = 1 } = problem
    if (!harnesses[precision] && threads === 1) stayOnOneCore()
    const { input, ask, result } = (harnesses[precision] ??= await start(name, launch, precision, installation))
    writeFileSync(input, typedInputOf(problem))
    const axes = axesOf(problem).map(({ size, length }) => `${size} ${length}`)
    await ask(`prepare ${transform} ${threads} ${shape.length} ${axes.join(' ')}`)
    return { ...solver(name, problem, (repeats) => ask(`time ${repeats}`), result), isNative: true }
  }
}
