import type { Precision } from '@flotkit/engine'
import { createBuffers } from './planning/buffers'
import { describePlan } from './planning/describe'
import { FORWARD, INVERSE } from './planning/direction'
import { Executors } from './planning/executors'
import { checkRequest } from './planning/request'
import { Steps } from './planning/steps'
import type { Plan, PlannedRow, PlanOptions } from './planning/types'
import { spotCheck } from './spot-check'
import type { Transform } from './transform'

/**
 * Prepares a transform, or one for each axis, for data of one shape.
 * @example
 * const jpeg = plan(dctType(2), { shape: [512, 512], block: [8, 8], norm: 'ortho' })
 * jpeg.forward(pixels, coefficients)
 * @throws TypeError or RangeError with the code `ERR_SHAPE`, `ERR_AXIS`, `ERR_BLOCK`, `ERR_NORM`, `ERR_OPTION`,
 * `ERR_TRANSFORM`, `ERR_LENGTH`, `ERR_LIMIT`, `ERR_BASIS`, `ERR_STAGES` or `ERR_BACKEND`. A plan's own methods throw
 * `ERR_DATA`, `ERR_SHAPE`, `ERR_OUT` and `ERR_REENTRY`, before they write anything.
 */
export function plan<const Given extends Transform | readonly Transform[], Format extends Precision = 'f64'>(
  transform: Given,
  options: PlanOptions<Format>,
): Plan<PlannedRow<Given>, Format>
export function plan(transform: Transform | readonly Transform[], options: PlanOptions): Plan {
  return createPlan(transform, options, spotCheck)
}

/** `checkFunctions` is called for each axis that runs a plugin's plain functions. */
export function createPlan(
  transform: Transform | readonly Transform[],
  options: PlanOptions,
  checkFunctions?: typeof spotCheck,
): Plan {
  const request = checkRequest(transform, options)
  const steps = new Steps(request)
  // Stages are not spot-checked here. The shipped transforms have them, and every plan would pay for a second program.
  steps.algorithms(FORWARD).forEach((algorithm, i) => {
    if ('createWorker' in algorithm) checkFunctions?.(request.axes[i].transform, request.axes[i].length)
  })

  const buffers = createBuffers(request, steps)
  const executors = new Executors(request, steps)
  if (request.realtime) executors.prepareForRealtime()
  // Something is prepared now, so that a refusal comes from `plan`.
  else if (!buffers.backend) executors.prepareLikeliest()

  const run = (direction: number, x: unknown, out: unknown): never =>
    (buffers.backend && buffers.run(direction, x, out) ? out : executors.run(direction, x, out)) as never
  const backend = (): Plan['backend'] => executors.backend ?? buffers.backend!
  return {
    shape: request.shape,
    precision: request.settings.precision,
    complex: steps.complex,
    buffers: buffers.arrays as Plan['buffers'],
    get backend() {
      return backend()
    },
    forward: (x, out) => run(FORWARD, x, out),
    inverse: (x, out) => run(INVERSE, x, out),
    describe: () => describePlan(request, steps, backend()),
  }
}
