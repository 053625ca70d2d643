import { createMdct } from '@flotkit/mdct'
import { bytesPerCall } from '../allocation-meter'
import { refuseWrong, relativeError } from '../check'
import { timer, type Contender, type Solver } from '../contender'
import { caseOf } from '../grid'
import { ffmpeg } from '../peers/ffmpeg'
import { peerSolvers } from '../peers/installed'
import { inputOf, typedInputOf, type Problem } from '../problem'
import { race } from '../race'
import { speedUp } from '../speed-up'
import type { Suite } from '../suite'

type Stream = Pick<Solver, 'name' | 'time' | 'result'>

/** By the defining sums, what a stream gives for each of two rows that it is fed in turn. */
function expectedOf(problem: Problem): Float64Array {
  const size = problem.shape[1]
  const rows = inputOf(problem)
  const entry = (i: number, k: number): number =>
    Math.sqrt(2 / size) *
    Math.sin((Math.PI * (i + 0.5)) / (2 * size)) *
    Math.cos((Math.PI / size) * (i + 0.5 + size / 2) * (k + 0.5))
  return rows.map((_, at) => {
    const [later, earlier] = at < size ? [0, size] : [size, 0]
    const index = at % size
    let sum = 0
    for (let j = 0; j < size; j++) {
      sum +=
        problem.transform === 'mdct'
          ? entry(j, index) * rows[earlier + j] + entry(size + j, index) * rows[later + j]
          : entry(size + index, j) * rows[earlier + j] + entry(index, j) * rows[later + j]
    }
    return sum
  })
}

function ourStream(problem: Problem): Stream & { hop(): void } {
  const size = problem.shape[1]
  const stream = createMdct({ size, precision: 'f32' })
  const call = problem.transform === 'mdct' ? stream.forward : stream.inverse
  const result = new Float32Array(2 * size)
  const [inputs, outputs] = [typedInputOf(problem), result].map((both) => [both.subarray(0, size), both.subarray(size)])
  let turn = 0
  function hop(): void {
    call(inputs[turn], outputs[turn])
    turn = 1 - turn
  }
  return { name: 'flotkit', hop, time: timer(hop), result: () => result }
}

function checked({ name, time, result }: Stream, expected: Float64Array): Contender {
  async function check(): Promise<void> {
    // Each row must have come after the other.
    await time(2)
    refuseWrong(name, relativeError(await result(), expected), 'f32')
  }
  return { name, time, check }
}

/** One call of `createMdct`'s stream in f32, with `out`. Both contenders apply the sine window. A size is the hop. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    { work: 'MDCT, one windowed hop of 128 to 2,048', only: /^mdct/, ...speedUp(ffmpeg.name), mean: 1.3 },
    { work: 'Inverse MDCT, likewise', only: /^imdct/, ...speedUp(ffmpeg.name), mean: 1.3 },
  ],
  cases: ({ sizes = [128, 480, 960, 1024, 2048], peers, pace }) =>
    ['mdct', 'imdct'].flatMap((transform) =>
      sizes.map((size) => {
        const problem: Problem = { transform, shape: [2, size], precision: 'f32' }
        const measured = caseOf(problem, async () => {
          const expected = expectedOf(problem)
          const ours = ourStream(problem)
          const streams = [ours, ...(await peerSolvers([ffmpeg], problem, peers))]
          const times = await race(
            streams.map((stream) => checked(stream, expected)),
            pace,
          )
          const allocated = bytesPerCall(ours.hop)
          if (allocated > 0) throw new Error(`a hop allocated ${allocated} bytes`)
          return times
        })
        return { ...measured, label: `${transform} ${size} f32` }
      }),
    ),
}
