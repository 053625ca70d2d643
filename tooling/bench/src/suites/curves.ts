import { msaeCurve } from '@flotkit/analysis'
import { frequencyOrder, plan, type Transform } from '@flotkit/core'
import { refuseWrong, relativeError } from '../check'
import { timer, type Contender } from '../contender'
import { fixedTransforms } from '../fixed-transforms'
import { interleave } from '../interleave'
import { inputOf } from '../problem'
import { race } from '../race'
import { blockSpectrum, curveOf } from '../reference/block-spectrum'
import { zeros } from '../reference/textbook-dft'
import { speedWithin } from '../speed-up'
import type { Suite } from '../suite'

const SIDE = 512

interface Job {
  run(): unknown
  check(): void
}

function jobsOf(transform: Transform, image: Float64Array, block: number): { curves: Job; forward: Job } {
  const spectrum = blockSpectrum(transform.id, image, SIDE, block)
  const expectedCurve = curveOf(spectrum, SIDE, [...frequencyOrder(transform, block)])
  const made = plan(transform, { shape: [SIDE, SIDE], block: [block, block], norm: 'ortho' })
  const out = zeros(image.length)
  let curve: ArrayLike<number> = []
  return {
    curves: {
      run: () => (curve = msaeCurve(transform, image, { shape: [SIDE, SIDE], block })),
      check: () => refuseWrong(`the curve of ${transform.id}`, relativeError(curve, expectedCurve)),
    },
    forward: {
      run: () => made.forward(image, made.complex ? out : out.re),
      check: () => refuseWrong(transform.id, relativeError(interleave(out), interleave(spectrum))),
    },
  }
}

/** `msaeCurve` of all twenty against their reused plans, on one image. A size is the side of a block. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    {
      work: 'MSAE curves of twenty transforms, 512×512 in 8×8 blocks',
      ...speedWithin('the transforms alone', 'forward', 'curves'),
      worst: 1 / 5,
    },
  ],
  cases: ({ sizes = [8], transforms, pace }) =>
    sizes.map((block) => ({
      label: `${transforms?.join(', ') ?? 'all'} in ${block}×${block}`,
      measure() {
        if (SIDE % block !== 0) throw new RangeError(`the side of a block must divide ${SIDE}`)
        const image = inputOf({ transform: 'dct-2', shape: [SIDE, SIDE] })
        const chosen = transforms?.map((id) => fixedTransforms.get(id)) ?? fixedTransforms.list()
        const jobs = chosen.map((transform) => jobsOf(transform, image, block))
        const contenders = (['curves', 'forward'] as const).map((name): Contender => ({
          name,
          time: timer(() => jobs.forEach((job) => job[name].run())),
          check: () => jobs.forEach((job) => job[name].check()),
        }))
        return race(contenders, pace)
      },
    })),
}
