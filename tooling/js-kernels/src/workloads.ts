// The calls whose loops get kernels. A kernel then serves every loop of the same structure, so a few lengths that reach
// each radix cover most even lengths with no prime factor above 5. A kernel adds 20 to 250 bytes to a gzipped bundle,
// which has to stay small. So radix 7, a last pass of radix 6, and blocks other than 8×8 are left to the interpreter.

import { plan, type Norm, type Transform } from '@flotkit/core'
import { dctType } from '@flotkit/dct'
import { irfft, rfft } from '@flotkit/dft'
import { dstType } from '@flotkit/dst'

export interface Workload {
  readonly name: string
  run(): unknown
}

const backend = 'js'
const NORMS: Norm[] = ['backward', 'ortho']
const SMOOTH_LENGTHS = [100, 360, 512, 720, 960, 1000, 1024, 1536, 1920, 4096]

function line(transform: Transform, length: number, norm: Norm = 'backward'): Workload {
  return {
    name: `${transform.id} of ${length}, ${norm}`,
    run: () => plan(transform, { shape: [length], norm, backend }),
  }
}

function blocks(side: number, norm: Norm): Workload {
  const options = { shape: [64, 64], block: [side, side], norm, backend } as const
  return {
    name: `dct-2 and its inverse in blocks of ${side}, ${norm}`,
    run: () => plan(dctType(2), options).inverse(new Float64Array(64 * 64)),
  }
}

const TYPES_2_TO_4 = [2, 3, 4].flatMap((type) => [dctType(type), dstType(type)])

export const WORKLOADS: readonly Workload[] = [
  ...NORMS.flatMap((norm) => TYPES_2_TO_4.map((transform) => line(transform, 1024, norm))),
  ...SMOOTH_LENGTHS.map((length) => line(dctType(2), length)),
  { name: 'rfft and irfft of 1024', run: () => irfft(rfft(new Float64Array(1024), { backend }), { n: 1024, backend }) },
  ...NORMS.map((norm) => blocks(8, norm)),
]
