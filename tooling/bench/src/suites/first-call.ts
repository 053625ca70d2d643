import { inFreshProcess } from '../fresh-process'
import type { FirstCalls, FirstCallsRequest } from '../processes/first-calls'
import type { Case, Suite } from '../suite'

const TRANSFORMS = ['dct-1', 'dct-2', 'dct-3', 'dct-4', 'dst-2', 'dct-5', 'dst-7', 'rfft', 'dft']
const SIZES = [8, 31, 64, 100, 243, 509, 1000, 1024, 1234, 2048, 3003, 4093, 4096]

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1]
}

function casesOf(request: FirstCallsRequest, processes: number): Case[] {
  const runs: FirstCalls[] = []
  const medianOf = async (pick: (run: FirstCalls) => number): Promise<number> => {
    while (runs.length < processes) runs.push(await inFreshProcess<FirstCalls>('first-calls', request))
    return median(runs.map(pick))
  }
  return [
    {
      label: `${request.transform} in a new process`,
      measure: async () => ({ cold: await medianOf((run) => run.cold) }),
    },
    ...request.sizes.map((size, i) => ({
      label: `${request.transform} ${size}`,
      measure: async () => ({ warm: await medianOf((run) => run.warm[i]) }),
    })),
  ]
}

/** The first one-shot call at a length, planning and compiling included. It happens once, so it takes new processes. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    {
      work: 'First call at a new length up to 4,096, library warm',
      unit: ' ms',
      better: 'lower',
      figure: (values) => 1000 * values.warm,
    },
    { work: 'First call in a process', unit: ' ms', better: 'lower', figure: (values) => 1000 * values.cold },
  ],
  cases: ({ transforms = TRANSFORMS, sizes = SIZES, quick }) =>
    transforms.flatMap((transform) => casesOf({ transform, sizes }, quick ? 3 : 5)),
}
