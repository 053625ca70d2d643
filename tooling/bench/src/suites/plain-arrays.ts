import type { Data, FloatArray } from '@flotkit/core'
import { dct, dctn } from '@flotkit/dct'
import { solver, timer, type Solver } from '../contender'
import { planOf } from '../flotkit'
import { caseOf, grid, inBothPrecisions, powersOfTwo } from '../grid'
import { sizeOf, typedInputOf, type Problem } from '../problem'
import { race } from '../race'
import { speedWithin } from '../speed-up'
import type { Suite } from '../suite'

type Nested = number[] | Nested[]

const MATRICES = [
  [8, 8],
  [64, 64],
  [480, 640],
]

function nest(values: number[], [count, ...rest]: readonly number[]): Nested {
  if (rest.length === 0) return values
  const size = sizeOf(rest)
  return Array.from({ length: count }, (_, i) => nest(values.slice(i * size, (i + 1) * size), rest))
}

/**
 * The same numbers, in plain arrays made in the usual ways. V8 stores these differently (packed or with holes, as
 * doubles or boxed), and code that has met several kinds can be ten times slower than code that has met one.
 */
function plainArraysOf(values: FloatArray): number[][] {
  const filled = new Array<number>(values.length)
  values.forEach((value, i) => (filled[i] = value))
  return [Array.from(values), [...values], filled, JSON.parse(`[${values.join()}]`)]
}

/** Calls `transform` on each input in turn. It makes its result anew each time, as a call without `out` does. */
function rotating<Input>(name: string, problem: Problem, inputs: Input[], transform: (x: Input) => unknown): Solver {
  let latest: unknown
  let turn = 0
  const work = (): unknown => (latest = transform(inputs[turn++ % inputs.length]))
  const result = (): number[] => (Array.isArray(latest) ? latest.flat(problem.shape.length) : latest) as number[]
  return solver(name, problem, timer(work), result)
}

function lineContenders(problem: Problem): Solver[] {
  const plain = plainArraysOf(typedInputOf(problem))
  const typed = plain.map(() => typedInputOf(problem))
  const made = planOf(problem)
  const planned = [
    rotating('plan plain', problem, plain, (x) => made.forward(x)),
    rotating('plan typed', problem, typed, (x) => made.forward(x)),
  ]
  // Only a plan can be told to work on a plain array in f32.
  if (problem.precision === 'f32') return planned
  return [
    rotating('plain', problem, plain, (x) => dct(x)),
    rotating('typed', problem, typed, (x) => dct(x)),
    ...planned,
  ]
}

function nestedContenders(problem: Problem): Solver[] {
  const { shape } = problem
  const nested: Data[] = plainArraysOf(typedInputOf(problem)).map((values) => nest(values, shape))
  const flat = nested.map(() => typedInputOf(problem))
  return [
    rotating('nested', problem, nested, (x) => dctn(x)),
    rotating('flat', problem, flat, (x) => dctn(x, { shape })),
  ]
}

/** Plain and nested arrays against typed ones. Neither side is given `out`. */
export const suite: Suite = {
  unit: 'seconds',
  targets: [
    {
      work: '`dct` of a plain array of 512 to 4,096',
      ...speedWithin('a typed array', 'typed', 'plain'),
      mean: 1 / 2.5,
    },
    { work: 'A plan on the same arrays', ...speedWithin('a typed array', 'plan typed', 'plan plain') },
    { work: '`dctn` of nested arrays, 8×8 to 480×640', ...speedWithin('a typed array', 'flat', 'nested') },
  ],
  cases(settings) {
    const lines = inBothPrecisions(settings, grid(settings, ['dct-2'], powersOfTwo(9, 12)))
    const matrices = (settings.shapes ?? MATRICES).map((shape): Problem => ({ transform: 'dct-2', shape }))
    return [
      ...lines.map((problem) => caseOf(problem, () => race(lineContenders(problem), settings.pace))),
      ...matrices.map((problem) => caseOf(problem, () => race(nestedContenders(problem), settings.pace))),
    ]
  },
}
