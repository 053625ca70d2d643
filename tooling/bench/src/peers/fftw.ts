import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Precision } from '@flotkit/core'
import { CACHE, PACKAGE } from '../paths'
import { harnessSolver } from './harness'
import type { Peer } from './peer'

const run = promisify(execFile)
const FLAGS = {
  f64: ['-O3', '-march=native', '-lfftw3_threads', '-lfftw3', '-lpthread', '-lm'],
  f32: ['-O3', '-march=native', '-DSINGLE', '-lfftw3f_threads', '-lfftw3f', '-lpthread', '-lm'],
}

/** Compiles `harness/<source>.c`, unless the same text has been compiled for this processor, and gives the program. */
export async function compile(source: string, precision: Precision, libraries: string[] = []): Promise<string> {
  const [header, ...files] = ['harness.h', 'harness.c', `${source}.c`].map((name) => join(PACKAGE, 'harness', name))
  const compiler = process.env.CC ?? 'cc'
  const hash = createHash('sha256').update([compiler, cpus()[0]?.model, ...FLAGS[precision]].join())
  for (const file of [header, ...files]) hash.update(readFileSync(file))
  const program = join(CACHE, `${source}-${precision}-${hash.digest('hex').slice(0, 12)}`)
  if (existsSync(program)) return program
  mkdirSync(CACHE, { recursive: true })
  const draft = `${program}.${process.pid}`
  await run(compiler, [...files, '-o', draft, ...libraries, ...FLAGS[precision]])
  renameSync(draft, program)
  return program
}

function builtOnFftw(name: string, source: string): Peer {
  return {
    name,
    install: 'apt-get install gcc libfftw3-dev',
    async find() {
      const [program] = await Promise.all([compile(source, 'f64'), compile(source, 'f32')])
      return { version: (await run(program)).stdout.trim().replace('fftw-', '') }
    },
    solve: harnessSolver(name, async ({ input, output, precision }) => ({
      command: await compile(source, precision),
      args: [input, output, join(CACHE, `wisdom-${precision}`)],
    })),
  }
}

/** Native FFTW: `FFTW_MEASURE`, aligned arrays, out of place. Planning is never timed. */
export const fftw = builtOnFftw('FFTW', 'fftw')

/** A DCT-2 written in C around FFTW's real FFT, which is faster than FFTW's own DCT-2. Its version is FFTW's. */
export const makhoul = builtOnFftw('C around FFTW', 'makhoul')
