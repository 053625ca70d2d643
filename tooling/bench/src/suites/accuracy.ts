import { sampledError, refuseWrong } from '../check'
import { flotkit, oneShotCall } from '../flotkit'
import { caseOf, grid, inBothPrecisions } from '../grid'
import { NATIVE, peerSolvers } from '../peers/installed'
import type { Problem } from '../problem'
import { sampleOf } from '../reference/direct-sum'
import type { Settings, Suite, Target, Values } from '../suite'

// Powers of two, a smooth length and primes.
const SIZES = [64, 1000, 1009, 4096, 49999, 65536]
const TRANSFORMS = ['dct-1', 'dct-2', 'dct-3', 'dct-4', 'dst-1', 'dct-5', 'dst-7', 'rfft']
const SAMPLED_VALUES = 256

async function errorsOf(problem: Problem, settings: Settings): Promise<Values> {
  const solvers = [flotkit(problem, oneShotCall(problem)), ...(await peerSolvers(NATIVE, problem, settings.peers))]
  const sample = sampleOf(problem, settings.quick ? SAMPLED_VALUES / 2 : SAMPLED_VALUES)
  const errors: Values = {}
  for (const { name, time, result } of solvers) {
    await time(0)
    errors[name] = sampledError(await result(), sample)
    refuseWrong(name, errors[name], problem.precision)
  }
  return errors
}

function errorTarget(name: string): Target {
  return { work: `Relative error of ${name}`, unit: '', better: 'lower', figure: (values) => values[name] }
}

/** Relative L2 error against the definition, over a sample of the coefficients. */
export const suite: Suite = {
  unit: 'number',
  targets: [{ ...errorTarget('flotkit'), worst: 1.5e-15, worstInF32: 6e-7 }, errorTarget('FFTW'), errorTarget('SciPy')],
  cases: (settings) =>
    inBothPrecisions(settings, grid(settings, TRANSFORMS, SIZES)).map((problem) =>
      caseOf(problem, () => errorsOf(problem, settings)),
    ),
}
